import type { Meta, StoryObj } from '@storybook/react-vite';
import { NoResults } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Results/NoResults',
  component: NoResults,
  parameters: setting({ initialState: { text: 'sneakres' } }),
} satisfies Meta<typeof NoResults>;

type Story = StoryObj<typeof NoResults>;

export const Corrected: Story = {};

export const FewerWords: Story = { parameters: setting({ initialState: { text: 'leather teapot' } }) };

export const FewerFilters: Story = {
  parameters: setting({ initialState: { text: 'teapot', filters: { category: ['Men'] } } }),
};

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
