import type { Preview } from '@storybook/react-vite';
import '../src/react/styles.css';
import '../stories/support/stories.css';
import { withSearch } from '../stories/support/with-search.js';

const choices = (titles: Record<string, string>) =>
  Object.entries(titles).map(([value, title]) => ({ value, title }));

export default {
  tags: ['autodocs'],
  decorators: [withSearch],
  parameters: {
    layout: 'fullscreen',
    controls: { expanded: true, sort: 'requiredFirst' },
    docs: { codePanel: true, source: { excludeDecorators: true } },
    viewport: {
      options: {
        phone: { name: 'Phone', type: 'mobile', styles: { width: '390px', height: '844px' } },
        tablet: { name: 'Tablet', type: 'tablet', styles: { width: '820px', height: '1180px' } },
      },
    },
    options: {
      storySort: {
        order: ['Introduction', 'Page', 'Search', 'Filters', 'Results', 'Controls', 'Merchandising'],
      },
    },
  },
  initialGlobals: { scheme: 'light', direction: 'ltr', language: 'en' },
  globalTypes: {
    scheme: {
      description: 'The page’s color-scheme',
      toolbar: { icon: 'contrast', dynamicTitle: true, items: choices({ light: 'Light', dark: 'Dark' }) },
    },
    direction: {
      description: 'The direction of the text',
      toolbar: { icon: 'transfer', items: choices({ ltr: 'Left to right', rtl: 'Right to left' }) },
    },
    language: {
      description: 'The provider’s labels',
      toolbar: {
        icon: 'globe',
        dynamicTitle: true,
        items: choices({ en: 'English', es: 'Español', fr: 'Français', de: 'Deutsch' }),
      },
    },
  },
} satisfies Preview;
