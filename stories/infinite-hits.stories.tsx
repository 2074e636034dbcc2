import type { Meta, StoryObj } from '@storybook/react-vite';
import { InfiniteHits } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Results/InfiniteHits',
  component: InfiniteHits,
  args: { autoLoad: false },
  parameters: setting({ place: 'alone', profile: { pageSize: 8 } }),
} satisfies Meta<typeof InfiniteHits>;

type Story = StoryObj<typeof InfiniteHits>;

export const Default: Story = {};

export const AutoLoad: Story = {
  tags: ['!autodocs'],
  args: { autoLoad: true },
  parameters: setting({ initialState: { text: 'teapot' } }),
};

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
