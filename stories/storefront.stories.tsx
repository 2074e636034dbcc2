import type { Meta, StoryObj } from '@storybook/react-vite';
import { Storefront } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Page/Storefront',
  component: Storefront,
  parameters: setting({ place: 'alone', profile: { pageSize: 12 } }),
  argTypes: { map: { control: 'boolean' } },
} satisfies Meta<typeof Storefront>;

type Story = StoryObj<typeof Storefront>;

export const Default: Story = {};

/** The provider’s `scope` fixes a filter that shoppers cannot remove. */
export const CategoryPage: Story = {
  args: { placeholder: 'Search women’s shoes' },
  parameters: setting({ scope: { category: 'Women > Shoes' } }),
};

export const InfiniteList: Story = {
  args: { infinite: true, layout: 'list' },
  parameters: setting({ initialState: { text: 'teapot' } }),
};

/** Items with coordinates get a map. */
export const WithMap: Story = { parameters: setting({ catalog: 'places' }) };

/** A dropped word, a typo and a price, in one text. */
export const Understood: Story = {
  parameters: setting({ initialState: { text: 'nike sneekers under 100' } }),
};

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
