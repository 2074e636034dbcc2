import type { Meta, StoryObj } from '@storybook/react-vite';
import { FacetList } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Filters/FacetList',
  component: FacetList,
  args: { field: 'brand' },
  argTypes: { field: { control: 'select', options: ['brand', 'color', 'size'] } },
  parameters: setting({ place: 'beside' }),
} satisfies Meta<typeof FacetList>;

type Story = StoryObj<typeof FacetList>;

export const Default: Story = {};

export const Colors: Story = { args: { field: 'color' } };

/** Sizes come in their natural order. */
export const Sizes: Story = { args: { field: 'size' } };

/** With `match: 'all'` in the profile, an item needs every ticked value. */
export const AllOf: Story = {
  args: { field: 'size' },
  parameters: setting({
    profile: { fields: { size: { match: 'all' } } },
    initialState: { filters: { size: ['S', 'M'] } },
  }),
};

export const Exclude: Story = {
  args: { exclude: true },
  parameters: setting({ initialState: { excluded: { brand: ['Norvik'] } } }),
};

/** The box searches every value, not only those shown. */
export const Searchable: Story = { args: { searchable: true, limit: 4 } };

export const Collapsible: Story = { args: { collapsible: true, defaultOpen: false } };

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
