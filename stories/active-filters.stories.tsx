import type { Meta, StoryObj } from '@storybook/react-vite';
import { ActiveFilters } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Controls/ActiveFilters',
  component: ActiveFilters,
  parameters: setting({
    initialState: {
      filters: { brand: ['Norvik'], category: ['Women'], price: ['25..200'] },
      excluded: { color: ['Black'] },
    },
  }),
} satisfies Meta<typeof ActiveFilters>;

type Story = StoryObj<typeof ActiveFilters>;

export const Default: Story = {};

/** Words that name a price, a size, stock or a sale. Removing a chip takes them out of the text. */
export const Phrases: Story = { parameters: setting({ initialState: { text: 'boots under 200 in stock' } }) };

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
