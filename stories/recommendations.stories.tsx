import type { Meta, StoryObj } from '@storybook/react-vite';
import { Recommendations } from '../src/react/index.js';
import { PRODUCT_PAGE } from './support/merchandising.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Merchandising/Recommendations',
  component: Recommendations,
  args: { similarTo: '10003' },
  parameters: setting({ catalog: 'merchandised', place: 'alone' }),
} satisfies Meta<typeof Recommendations>;

type Story = StoryObj<typeof Recommendations>;

export const SimilarItems: Story = {};

export const FromAModel: Story = { args: { ...PRODUCT_PAGE, similarTo: '10001', label: 'Bought together' } };

export const ModelHasNothing: Story = { args: PRODUCT_PAGE };

export const List: Story = { args: { layout: 'list', limit: 2 } };

export const Empty: Story = { tags: ['!autodocs'], args: { similarTo: 'no such item' } };

export { Loading, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
