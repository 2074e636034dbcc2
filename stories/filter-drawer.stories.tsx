import type { Meta, StoryObj } from '@storybook/react-vite';
import { fn } from 'storybook/test';
import { FacetList, FilterDrawer, RangeSlider } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Page/FilterDrawer',
  component: FilterDrawer,
  args: { onOpenChange: fn() },
  parameters: setting({ initialState: { filters: { brand: ['Norvik'] } } }),
} satisfies Meta<typeof FilterDrawer>;

type Story = StoryObj<typeof FilterDrawer>;

export const Default: Story = {};

export const Open: Story = { tags: ['!autodocs'], args: { defaultOpen: true } };

export const OpenOnPhone: Story = {
  tags: ['!autodocs'],
  args: { defaultOpen: true },
  globals: { viewport: { value: 'phone' } },
};

export const OwnFilters: Story = {
  render: (args) => (
    <FilterDrawer {...args}>
      <FacetList field="brand" />
      <RangeSlider field="price" />
    </FilterDrawer>
  ),
};

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
