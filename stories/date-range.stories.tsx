import type { Meta, StoryObj } from '@storybook/react-vite';
import { DateRange } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Filters/DateRange',
  component: DateRange,
  args: { field: 'released' },
  parameters: setting({ place: 'beside' }),
} satisfies Meta<typeof DateRange>;

type Story = StoryObj<typeof DateRange>;

export const Default: Story = {};

export const OwnPresets: Story = {
  args: { presets: [90, { value: '2026-06-01..2026-08-31', label: 'Summer 2026' }] },
  parameters: setting({ initialState: { filters: { released: ['2026-06-01..2026-08-31'] } } }),
};

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
