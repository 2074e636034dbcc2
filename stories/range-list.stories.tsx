import type { Meta, StoryObj } from '@storybook/react-vite';
import { RangeList } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Filters/RangeList',
  component: RangeList,
  args: { field: 'price', ranges: ['..24.99', '25..49.99', '50..199.99', '200..'] },
  parameters: setting({ place: 'beside' }),
} satisfies Meta<typeof RangeList>;

type Story = StoryObj<typeof RangeList>;

export const Default: Story = {};

export const Named: Story = {
  args: {
    ranges: [
      { value: '..19.99', label: 'Small gifts' },
      { value: '500..', label: 'Big treats' },
    ],
  },
};

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
