import type { Meta, StoryObj } from '@storybook/react-vite';
import { Filters } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Page/Filters',
  component: Filters,
  parameters: setting({ place: 'beside' }),
} satisfies Meta<typeof Filters>;

type Story = StoryObj<typeof Filters>;

export const Default: Story = {};

export const ChosenFields: Story = { args: { fields: ['brand', 'price', 'rating'], openCount: 1 } };

/** On a split index, a link's hits arrive before their counts. */
export const AwaitingCounts: Story = { parameters: setting({ catalog: 'counting' }) };

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
