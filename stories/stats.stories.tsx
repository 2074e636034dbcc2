import type { Meta, StoryObj } from '@storybook/react-vite';
import { Stats } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Results/Stats',
  component: Stats,
  parameters: setting({ place: 'alone' }),
} satisfies Meta<typeof Stats>;

type Story = StoryObj<typeof Stats>;

export const Default: Story = {};

export const WithText: Story = { parameters: setting({ initialState: { text: 'boots' } }) };

export const Corrected: Story = { parameters: setting({ initialState: { text: 'sneakres' } }) };

/** With no other widget to name them. */
export const DroppedWords: Story = { parameters: setting({ initialState: { text: 'nike sneakers' } }) };

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
