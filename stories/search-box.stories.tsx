import type { Meta, StoryObj } from '@storybook/react-vite';
import { fn } from 'storybook/test';
import { SearchBox } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Search/SearchBox',
  component: SearchBox,
  args: { placeholder: 'Search the shop', onSearch: fn() },
  argTypes: { suggestions: { control: 'boolean' } },
} satisfies Meta<typeof SearchBox>;

type Story = StoryObj<typeof SearchBox>;

export const Default: Story = {};

export const Suggesting: Story = {
  tags: ['!autodocs'],
  async play({ canvas, userEvent }) {
    await userEvent.type(canvas.getByRole('combobox'), 'lea');
    await canvas.findByRole('listbox', {}, { timeout: 30_000 });
  },
};

/** Suggestions as part of the page. */
export const Inline: Story = {
  args: { inline: true },
  parameters: setting({ place: 'alone', initialState: { text: 'sne' } }),
};

export const Plain: Story = { args: { suggestions: false } };

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
