'use client';

import { SearchProvider, Storefront } from 'aisle-search/react';
import { usePathname, useSearchParams } from 'next/navigation';

export function Shop({ initialResults }) {
  const pathname = usePathname();
  const params = useSearchParams();
  // The router follows these two calls without asking the server, as `router.push` would at each key.
  const routing = {
    read: () => params.toString(),
    write: (search, { replace }) =>
      history[replace ? 'replaceState' : 'pushState'](null, '', pathname + search),
  };
  return (
    <SearchProvider catalog="/products.csv" routing={routing} initialResults={initialResults}>
      <Storefront />
    </SearchProvider>
  );
}
