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

/** The results are for the rest of the text. */
export const DroppedWords: Story = { parameters: setting({ initialState: { text: 'nike sneakers' } }) };

/** The price in the text leaves nothing. */
export const PhraseHidesAll: Story = { parameters: setting({ initialState: { text: 'sofa under 5' } }) };

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
