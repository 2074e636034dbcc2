import { useCallback, useState } from 'react';
import { FileDrop } from '../src/preview/file-drop.js';
import icon from '../src/preview/icon.svg';
import { openTab, PageTabs, useTab } from '../src/preview/page-tabs.js';
import { mendRelativeLinks } from '../src/preview/relative-links.js';
import { Places, Shop, YourFile, type OpenedFile } from './tabs.js';

const TABS = { shop: 'Shop', merchandise: 'Merchandise', places: 'Places', file: 'Your file' };

export interface DemoProps {
  /** The file given to `npm start`. */
  file?: { name: string; url: string };
  /** The address of Storybook. */
  storybook?: string;
}

export function Demo({ file, storybook }: DemoProps) {
  const tab = useTab(TABS, file ? 'file' : 'shop');
  const [opened, setOpened] = useState<OpenedFile | undefined>(
    file && { serial: 0, name: file.name, options: { catalog: file.url, cache: false } },
  );

  const openFile = useCallback((catalog: File) => {
    setOpened((last) => ({
      serial: (last?.serial ?? 0) + 1,
      name: catalog.name,
      options: { catalog, plugins: [mendRelativeLinks()] },
    }));
    openTab('file');
  }, []);

  return (
    <>
      <header className="page-header">
        <h1 className="page-title demo-title">
          <img src={icon} alt="" width={28} height={28} />
          Aisle
        </h1>
        <PageTabs label="Demo" tabs={TABS} current={tab}>
          {storybook && (
            <a className="page-tab demo-storybook" href={storybook}>
              Storybook
            </a>
          )}
        </PageTabs>
      </header>
      <main className="page-main">
        {(tab === 'shop' || tab === 'merchandise') && <Shop isEditing={tab === 'merchandise'} />}
        {tab === 'places' && <Places />}
        {tab === 'file' && <YourFile opened={opened} onFile={openFile} />}
      </main>
      <FileDrop onFile={openFile} />
    </>
  );
}
