import { useCallback, useState, type MouseEvent } from 'react';
import { FileDrop } from '../src/preview/file-drop.js';
import icon from '../src/preview/icon.svg';
import { Places, Shop, YourFile, type OpenedFile } from './tabs.js';
import { linkToTab, TABS, useTab, type Tab } from './use-tab.js';

export interface DemoProps {
  /** The file given to `npm start`. */
  file?: { name: string; url: string };
  /** The address of Storybook. */
  storybook?: string;
}

export function Demo({ file, storybook }: DemoProps) {
  const [tab, openTab] = useTab(file ? 'file' : 'shop');
  const [opened, setOpened] = useState<OpenedFile | undefined>(
    file && { serial: 0, name: file.name, options: { catalog: file.url, cache: false } },
  );

  const openFile = useCallback(
    (catalog: File) => {
      setOpened((last) => ({ serial: (last?.serial ?? 0) + 1, name: catalog.name, options: { catalog } }));
      openTab('file');
    },
    [openTab],
  );

  function follow(event: MouseEvent, target: Tab) {
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    openTab(target);
  }

  return (
    <>
      <header className="page-header">
        <h1 className="page-title demo-title">
          <img src={icon} alt="" width={28} height={28} />
          Aisle
        </h1>
        <nav className="demo-tabs" aria-label="Demo">
          {TABS.map(({ id, label }) => (
            <a
              key={id}
              className="demo-tab"
              href={linkToTab(id)}
              aria-current={id === tab ? 'page' : undefined}
              onClick={(event) => follow(event, id)}
            >
              {label}
            </a>
          ))}
          {storybook && (
            <a className="demo-tab demo-storybook" href={storybook}>
              Storybook
            </a>
          )}
        </nav>
      </header>
      <main className="page-main">
        {tab === 'shop' && <Shop />}
        {tab === 'places' && <Places />}
        {tab === 'file' && <YourFile opened={opened} onFile={openFile} />}
      </main>
      <FileDrop onFile={openFile} />
    </>
  );
}
