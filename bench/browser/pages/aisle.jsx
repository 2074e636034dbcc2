import { SearchProvider, Storefront } from 'aisle-search/react';
import 'aisle-search/styles.css';
import { createRoot } from 'react-dom/client';

const settings = new URLSearchParams(location.search);

createRoot(document.getElementById('root')).render(
  <SearchProvider catalog={settings.get('catalog')}>
    <Storefront map={settings.has('map')} />
  </SearchProvider>,
);
