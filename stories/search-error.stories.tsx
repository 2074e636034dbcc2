import type { Meta, StoryObj } from '@storybook/react-vite';
import { SearchError } from '../src/react/index.js';
import { setting } from './support/with-search.js';

export default {
  title: 'Page/SearchError',
  component: SearchError,
  parameters: setting({ place: 'alone', catalog: 'broken' }),
} satisfies Meta<typeof SearchError>;

type Story = StoryObj<typeof SearchError>;

export const Default: Story = {};

export const OwnWording: Story = {
  args: { labels: { catalogFailed: 'Our shelves are being restocked', retry: 'Look again' } },
};

export { RightToLeft, Dark, Phone } from './support/states.js';
