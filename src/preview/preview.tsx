import { useEffect, useMemo, useState } from 'react';
import { CatalogPage } from './catalog-page.js';
import { PageTabs, useTab } from './page-tabs.js';
import { mendRelativeLinks } from './relative-links.js';
import { fetchSettings, type PreviewSettings } from './settings.js';

const TABS = { storefront: 'Storefront', merchandise: 'Merchandise' };

/** A storefront for one catalog: `aisle preview` while the file is edited, or a published static site. */
export function Preview({ initialSettings }: { initialSettings: PreviewSettings }) {
  const [settings, setSettings] = useState(initialSettings);
  const { title = 'Aisle', reload, merchandise } = settings;
  const tab = useTab(TABS, 'storefront');
  const options = useMemo(() => {
    const { catalog, catalogOptions, config, reload, offline } = settings;
    // A published site may sit on the shop's own domain, where relative links are right.
    const plugins = offline ? [] : [mendRelativeLinks(catalogOptions?.baseUrl)];
    return { catalog, catalogOptions, config, plugins, offline, cache: reload === undefined };
  }, [settings]);

  useEffect(() => {
    document.title = title;
  }, [title]);

  useEffect(() => {
    if (reload === undefined) return;
    const changes = new EventSource(reload);
    // The settings may be what changed. If they cannot be read, the catalog is still loaded again.
    changes.onmessage = () =>
      void fetchSettings().then(setSettings, () => setSettings((old) => ({ ...old })));
    return () => changes.close();
  }, [reload]);

  return (
    <>
      <header className="page-header">
        <h1 className="page-title">{title}</h1>
        {merchandise && <PageTabs label="Preview" tabs={TABS} current={tab} />}
      </header>
      <main className="page-main">
        {/* Skipped rows are for the catalog's owner, not for shoppers. */}
        <CatalogPage
          options={options}
          showProblems={!settings.offline}
          merchandise={merchandise}
          isEditing={tab === 'merchandise'}
        />
      </main>
    </>
  );
}
