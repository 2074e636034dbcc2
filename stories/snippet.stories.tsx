import type { Meta, StoryObj } from '@storybook/react-vite';
import { Hits, Snippet } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Results/Snippet',
  component: Snippet,
  args: { field: 'description', words: 8 },
  argTypes: { hit: { control: false } },
  render: (args) => <Hits layout="list" renderItem={(hit) => <Snippet {...args} hit={hit} />} />,
  parameters: setting({ place: 'alone', initialState: { text: 'gift' } }),
} satisfies Meta<typeof Snippet>;

type Story = StoryObj<typeof Snippet>;

export const Default: Story = {};

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
