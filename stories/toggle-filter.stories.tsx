import type { Meta, StoryObj } from '@storybook/react-vite';
import { ToggleFilter } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Filters/ToggleFilter',
  component: ToggleFilter,
  args: { field: 'available' },
  argTypes: { field: { control: 'select', options: ['available', 'on_sale'] } },
  parameters: setting({ place: 'beside' }),
} satisfies Meta<typeof ToggleFilter>;

type Story = StoryObj<typeof ToggleFilter>;

export const Default: Story = {};

export const OnSale: Story = {
  args: { field: 'on_sale' },
  parameters: setting({ initialState: { filters: { on_sale: ['true'] } } }),
};

export const OverARange: Story = { args: { field: 'price', value: '..20', label: '$20 or less' } };

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
