import { useEffect, useState } from 'react';
import { CatalogPage } from './catalog-page.js';
import type { PreviewSettings } from './settings.js';

/** A storefront for one catalog: `aisle preview` while the file is edited, or a published static site. */
export function Preview({ settings }: { settings: PreviewSettings }) {
  const { catalog, catalogOptions, config, title = 'Aisle', reload } = settings;
  const isLive = reload !== undefined;
  const [options, setOptions] = useState({ catalog, catalogOptions, config, cache: !isLive });

  useEffect(() => {
    if (reload === undefined) return;
    const changes = new EventSource(reload);
    changes.onmessage = () => setOptions((current) => ({ ...current }));
    return () => changes.close();
  }, [reload]);

  return (
    <>
      <header className="page-header">
        <h1 className="page-title">{title}</h1>
      </header>
      <main className="page-main">
        {/* Skipped rows are for the catalog's owner, not for shoppers. */}
        <CatalogPage options={options} showProblems={!settings.offline} />
      </main>
    </>
  );
}
