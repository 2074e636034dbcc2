import { CatalogPage } from '../src/preview/catalog-page.js';
import { FileButton } from '../src/preview/file-drop.js';
import type { WorkerRepositoryOptions } from '../src/repository/worker-repository.js';
import { PLACES, SHOP, SHOP_MERCHANDISE } from './sources.js';

export function Shop({ isEditing }: { isEditing: boolean }) {
  return (
    <>
      <p className="demo-note">
        <span>
          A made-up store: its products, brands and reviews are invented. Pictures from{' '}
          <a href="https://github.com/microsoft/fluentui-emoji">Fluent Emoji</a> (©&nbsp;Microsoft, MIT).
        </span>
      </p>
      <CatalogPage options={SHOP} merchandise={SHOP_MERCHANDISE} isEditing={isEditing} />
    </>
  );
}

export function Places() {
  return (
    <>
      <p className="demo-note">
        <span>
          The world’s towns, searched in your browser. Data from{' '}
          <a href="https://www.geonames.org/">GeoNames</a> (
          <a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>).
        </span>
      </p>
      <CatalogPage options={PLACES} />
    </>
  );
}

export interface OpenedFile {
  /** Each file gets a page of its own, with nothing left from the one before. */
  serial: number;
  name: string;
  options: WorkerRepositoryOptions;
}

export function YourFile({ opened, onFile }: { opened?: OpenedFile; onFile: (file: File) => void }) {
  if (!opened) {
    return (
      <section className="demo-invitation">
        <h2>Search your own catalog</h2>
        <p>Drop a file anywhere on this page. It is read in your browser and never uploaded.</p>
        <FileButton onFile={onFile}>Choose a file</FileButton>
        <p className="demo-formats">
          CSV, Excel, JSON, JSON Lines or GeoJSON, or an export from Shopify, WooCommerce, Magento or Google
          Merchant.
        </p>
      </section>
    );
  }
  return (
    <>
      <p className="demo-note">
        <strong className="demo-file-name">{opened.name}</strong>
        <FileButton onFile={onFile}>Choose another file</FileButton>
      </p>
      <CatalogPage key={opened.serial} options={opened.options} />
    </>
  );
}
