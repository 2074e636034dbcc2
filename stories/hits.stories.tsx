import type { Meta, StoryObj } from '@storybook/react-vite';
import { fn } from 'storybook/test';
import { Highlight, Hits } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Results/Hits',
  component: Hits,
  args: { onItemClick: fn() },
  parameters: setting({ place: 'alone', profile: { pageSize: 8 } }),
} satisfies Meta<typeof Hits>;

type Story = StoryObj<typeof Hits>;

export const Default: Story = {};

export const List: Story = {
  args: { layout: 'list' },
  parameters: setting({ initialState: { text: 'leather' } }),
};

export const OwnItems: Story = {
  args: { layout: 'list', renderItem: (hit) => <Highlight hit={hit} field="title" /> },
  parameters: setting({ initialState: { text: 'wool' } }),
};

/** Items with no price or picture show their most telling fields. */
export const NotProducts: Story = { parameters: setting({ catalog: 'places' }) };

/** No item has every word, so one that only describes is left out. */
export const DroppedWords: Story = { parameters: setting({ initialState: { text: 'nike sneakers' } }) };

/** The best items that lack a word follow fewer than ten results. */
export const CloseMatches: Story = { parameters: setting({ initialState: { text: 'leather submarine' } }) };

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
