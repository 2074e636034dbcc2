import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, waitFor } from 'storybook/test';
import { MapFilter } from '../src/react/map/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Filters/MapFilter',
  component: MapFilter,
  parameters: setting({ catalog: 'places' }),
} satisfies Meta<typeof MapFilter>;

type Story = StoryObj<typeof MapFilter>;

const PATIENCE = { timeout: 60_000 };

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

/** `renderItem` draws what a marker opens. */
export const OwnPopup: Story = {
  tags: ['!autodocs'],
  args: { renderItem: (hit) => <b>Welcome to {hit.title}</b> },
  parameters: setting({ initialState: { text: 'ouagadougou' } }),
  async play({ canvas, canvasElement, userEvent }) {
    const findMarker = () => canvasElement.querySelector('[data-count="1"]');
    await waitFor(() => expect(findMarker()).not.toBeNull(), PATIENCE);
    await userEvent.click(findMarker()!);
    await expect(await canvas.findByRole('dialog', {}, PATIENCE)).toHaveTextContent('Welcome to Ouagadougou');
  },
};

const NUMBERED_TILE =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 256 256">' +
  '<path d="M0 0h256v256H0z" fill="ivory" stroke="tan"/>' +
  '<text x="8" y="20" fill="peru" font-family="sans-serif">{z}/{x}/{y}</text></svg>';

/** Any raster service fits. These tiles only show their numbers, so that the story needs no network. */
export const Tiles: Story = {
  args: { tiles: { url: `data:image/svg+xml,${NUMBERED_TILE}`, attribution: '© <Your tile service>' } },
  parameters: setting({ initialState: { filters: { country: ['Portugal'] } } }),
  async play({ canvas, canvasElement }) {
    await canvas.findByText('© <Your tile service>', {}, PATIENCE);
    await waitFor(() => expect(canvasElement.querySelector('.leaflet-tile-loaded')).not.toBeNull(), PATIENCE);
  },
};

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
