import type { Meta, StoryObj } from '@storybook/react-vite';
import { FacetTree } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Filters/FacetTree',
  component: FacetTree,
  args: { field: 'category' },
  parameters: setting({ place: 'beside' }),
} satisfies Meta<typeof FacetTree>;

type Story = StoryObj<typeof FacetTree>;

export const Default: Story = {};

export const DrilledDown: Story = {
  parameters: setting({ initialState: { filters: { category: ['Women > Shoes'] } } }),
};

/** With `match: 'any'` in the profile, several branches can be ticked. */
export const MultiSelect: Story = {
  parameters: setting({
    profile: { fields: { category: { match: 'any' } } },
    initialState: { filters: { category: ['Women > Shoes', 'Men > Shoes'] } },
  }),
};

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
