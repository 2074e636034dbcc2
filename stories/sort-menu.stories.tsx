import type { Meta, StoryObj } from '@storybook/react-vite';
import { SortMenu } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Controls/SortMenu',
  component: SortMenu,
} satisfies Meta<typeof SortMenu>;

type Story = StoryObj<typeof SortMenu>;

export const Default: Story = {};

export const OwnSorts: Story = {
  args: {
    sorts: [
      { field: 'price', order: 'asc', label: 'Cheapest' },
      { field: 'reviews', order: 'desc', label: 'Most talked about' },
    ],
  },
};

/** With a location, the hits can be sorted by distance. */
export const ByDistance: Story = {
  parameters: setting({
    catalog: 'places',
    initialState: { location: { lat: 48.857, lon: 2.352 }, sort: 'distance' },
  }),
};

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
