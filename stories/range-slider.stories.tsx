import type { Meta, StoryObj } from '@storybook/react-vite';
import { RangeSlider } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Filters/RangeSlider',
  component: RangeSlider,
  args: { field: 'price' },
  argTypes: { field: { control: 'select', options: ['price', 'rating', 'reviews'] } },
  parameters: setting({ place: 'beside' }),
} satisfies Meta<typeof RangeSlider>;

type Story = StoryObj<typeof RangeSlider>;

export const Default: Story = {};

export const Chosen: Story = { parameters: setting({ initialState: { filters: { price: ['25..120'] } } }) };

export const NoHistogram: Story = { args: { histogram: false } };

export const OwnFormat: Story = { args: { field: 'rating', step: 0.5, format: (stars) => `${stars} ★` } };

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
