import type { Meta, StoryObj } from '@storybook/react-vite';
import { MapFilter } from '../src/react/map/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Filters/MapFilter',
  component: MapFilter,
  parameters: setting({ catalog: 'places' }),
} satisfies Meta<typeof MapFilter>;

type Story = StoryObj<typeof MapFilter>;

export const Default: Story = {};

export const Square: Story = {
  parameters: setting({ initialState: { area: { type: 'box', south: 36, west: -10, north: 44, east: 4 } } }),
};

export const Polygon: Story = {
  parameters: setting({
    initialState: {
      area: {
        type: 'polygon',
        corners: [
          { lat: 46.5, lon: 7 },
          { lat: 46.5, lon: 14 },
          { lat: 40, lon: 19 },
          { lat: 36, lon: 14 },
        ],
      },
    },
  }),
};

export const Radius: Story = {
  args: { unit: 'mi' },
  parameters: setting({
    initialState: {
      area: { type: 'near', centre: { lat: 41.88, lon: -87.63 }, distance: '250mi' },
      sort: 'distance',
    },
  }),
};

export const SearchAsIMove: Story = { args: { defaultSearchAsIMove: true } };

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
