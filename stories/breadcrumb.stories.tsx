import type { Meta, StoryObj } from '@storybook/react-vite';
import { Breadcrumb } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Filters/Breadcrumb',
  component: Breadcrumb,
  args: { field: 'category' },
  parameters: setting({ initialState: { filters: { category: ['Women > Shoes > Boots'] } } }),
} satisfies Meta<typeof Breadcrumb>;

type Story = StoryObj<typeof Breadcrumb>;

export const Default: Story = {};

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
