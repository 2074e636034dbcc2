// The stories that every widget has. They stay off the docs page, which shows what is the widget's own.
import type { StoryObj } from '@storybook/react-vite';
import { lengthenBrand, lengthenPath } from './catalogs.js';
import { setting } from './with-search.js';

const tags = ['!autodocs'];

export const Loading: StoryObj = { tags, parameters: setting({ catalog: 'slow' }) };

export const Empty: StoryObj = { tags, parameters: setting({ initialState: { text: 'qqqq zzzz' } }) };

export const Failed: StoryObj = { tags, parameters: setting({ catalog: 'broken' }) };

export const LongLabels: StoryObj = {
  tags,
  globals: { language: 'de' },
  parameters: setting({
    catalog: 'wordy',
    initialState: { filters: { brand: [lengthenBrand('Norvik')], category: [lengthenPath('Women')] } },
    profile: {
      fields: {
        brand: { label: 'Herstellerunternehmen und Vertriebspartnerschaften' },
        category: { label: 'Produktkategorien und Unterkategorien im Sortiment' },
        price: { label: 'Unverbindliche Preisempfehlung einschließlich Mehrwertsteuer' },
        rating: { label: 'Durchschnittliche Kundenzufriedenheitsbewertung' },
        released: { label: 'Erstveröffentlichungsdatum im Onlinesortiment' },
        available: { label: 'Sofort lieferbar oder in der Filiale zur Abholung bereit' },
      },
    },
  }),
};

export const RightToLeft: StoryObj = { tags, globals: { direction: 'rtl' } };

export const Dark: StoryObj = { tags, globals: { scheme: 'dark' } };

export const Phone: StoryObj = { tags, globals: { viewport: { value: 'phone' } } };
