import type { Meta, StoryObj } from '@storybook/react-vite';
import { RatingFilter } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Filters/RatingFilter',
  component: RatingFilter,
  parameters: setting({ place: 'beside' }),
} satisfies Meta<typeof RatingFilter>;

type Story = StoryObj<typeof RatingFilter>;

export const Default: Story = {};

export const Chosen: Story = { parameters: setting({ initialState: { filters: { rating: ['4..'] } } }) };

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
