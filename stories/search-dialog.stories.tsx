import type { Meta, StoryObj } from '@storybook/react-vite';
import { fn } from 'storybook/test';
import { SearchDialog } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Search/SearchDialog',
  component: SearchDialog,
  args: { onOpenChange: fn() },
} satisfies Meta<typeof SearchDialog>;

type Story = StoryObj<typeof SearchDialog>;

export const Default: Story = {};

export const Open: Story = {
  tags: ['!autodocs'],
  args: { defaultOpen: true },
  parameters: setting({ initialState: { text: 'lea' } }),
};

export const OpenOnPhone: Story = {
  tags: ['!autodocs'],
  args: { defaultOpen: true },
  globals: { viewport: { value: 'phone' } },
  parameters: setting({ initialState: { text: 'lea' } }),
};

export const OwnButton: Story = { args: { children: 'Find a product', shortcut: false } };

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
