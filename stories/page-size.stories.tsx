import type { Meta, StoryObj } from '@storybook/react-vite';
import { PageSize } from '../src/react/index.js';

export default {
  title: 'Controls/PageSize',
  component: PageSize,
} satisfies Meta<typeof PageSize>;

type Story = StoryObj<typeof PageSize>;

export const Default: Story = {};

export const OwnSizes: Story = { args: { sizes: [4, 12, 48] } };

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
