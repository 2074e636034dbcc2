import type { Meta, StoryObj } from '@storybook/react-vite';
import { Highlight, Hits } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Results/Highlight',
  component: Highlight,
  args: { field: 'title' },
  argTypes: { hit: { control: false } },
  render: (args) => <Hits layout="list" renderItem={(hit) => <Highlight {...args} hit={hit} />} />,
  parameters: setting({ place: 'alone', initialState: { text: 'leather boo' } }),
} satisfies Meta<typeof Highlight>;

type Story = StoryObj<typeof Highlight>;

export const Default: Story = {};

export const Misspelled: Story = { parameters: setting({ initialState: { text: 'lether bots' } }) };

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
