import type { Meta, StoryObj } from '@storybook/react-vite';
import { Banner } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Merchandising/Banner',
  component: Banner,
  parameters: setting({ catalog: 'merchandised', initialState: { text: 'gift' } }),
} satisfies Meta<typeof Banner>;

type Story = StoryObj<typeof Banner>;

export const Default: Story = {};

export const SeveralCampaigns: Story = { parameters: setting({ initialState: { text: 'gift basket' } }) };

export const Limited: Story = { ...SeveralCampaigns, args: { limit: 1 } };

export const OwnMarkup: Story = { args: { renderItem: ({ title }) => <em>{title}</em> } };

export { Loading, Empty, Failed, LongLabels, RightToLeft, Dark, Phone } from './support/states.js';
