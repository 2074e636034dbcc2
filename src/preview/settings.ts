import type { CatalogOptions } from '../wire/catalog.js';
import type { ConfigJson } from '../wire/types.js';
import type { WorkbenchSettings } from './workbench.js';

/** The content of `aisle.json`, which the command line writes beside the page. */
export interface PreviewSettings {
  /** The catalog's URL, relative to the page. */
  catalog: string;
  title?: string;
  catalogOptions?: CatalogOptions;
  config?: ConfigJson;
  /** Adds the Merchandise tab. A published site has none. */
  merchandise?: WorkbenchSettings;
  /** Whether to register the service worker. */
  offline?: boolean;
  /** The URL of a stream of server-sent events. Each message reloads the catalog. */
  reload?: string;
}

export async function fetchSettings(): Promise<PreviewSettings> {
  if (location.protocol === 'file:') throw new Error('browsers read it only from a web server');
  const response = await fetch('aisle.json', { cache: 'no-cache' });
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  const settings = (await response.json()) as Partial<PreviewSettings> | null;
  if (typeof settings?.catalog !== 'string') throw new Error('it names no "catalog"');
  return { ...settings, catalog: settings.catalog };
}
