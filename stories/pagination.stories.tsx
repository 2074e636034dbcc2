import type { Meta, StoryObj } from '@storybook/react-vite';
import { Pagination } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Controls/Pagination',
  component: Pagination,
  parameters: setting({ place: 'below' }),
} satisfies Meta<typeof Pagination>;

type Story = StoryObj<typeof Pagination>;

export const Default: Story = {};

export const InTheMiddle: Story = {
  args: { siblings: 2 },
  parameters: setting({ initialState: { page: 40 } }),
};

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
