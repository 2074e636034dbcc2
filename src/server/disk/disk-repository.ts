import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { InvalidFormatError } from '../../wire/errors.js';
import { text } from '../../wire/readers.js';
import { isCommand, type Message } from '../../repository/messages.js';
import { BackendRepository, type Backend, type BackendOptions } from '../backend.js';
import { UnavailableError } from '../errors.js';
import { Turns } from '../turns.js';
import { DiskApp } from './disk-app.js';
import { makeFolder, writeDurably } from './files.js';
import { lockFolder } from './lock.js';

export interface DiskRepositoryOptions extends BackendOptions {
  /** The least size in bytes at which an app's log is folded into a snapshot: 16 MB by default. */
  compactAt?: number;
}

/** Every earlier version must stay readable. */
const FORMAT_VERSION = 1;

/** Safe on file systems that ignore letter case, too. */
const toFolderName = (app: string) =>
  app.replace(/[^a-z\d_-]+/g, (run) => Buffer.from(run).toString('hex').replace(/../g, '%$&'));

async function checkFormat(folder: string): Promise<void> {
  const path = join(folder, 'format');
  if (!existsSync(path)) return writeDurably(path, `aisle-data ${FORMAT_VERSION}\n`);
  const [, version] = /^aisle-data (\d+)/.exec(await readFile(path, 'utf8')) ?? [];
  if (Number(version) <= FORMAT_VERSION) return;
  throw new InvalidFormatError(
    version
      ? `${folder} is in format ${version}, and this Aisle reads up to ${FORMAT_VERSION}. Update aisle-search.`
      : `${folder} is not a data folder of Aisle. Choose another.`,
  );
}

class DiskBackend implements Backend {
  readonly #apps = new Map<string, DiskApp>();
  readonly #writes = new Turns();
  #opening?: Promise<void>;
  #unlock?: () => Promise<void>;
  #isClosed = false;

  constructor(
    private readonly folder: string,
    private readonly compactAt = 16e6,
  ) {}

  open(): Promise<void> {
    if (this.#isClosed) return Promise.reject(new UnavailableError('The repository is closed.'));
    return (this.#opening ??= this.#load().catch(async (error: unknown) => {
      await this.#release();
      this.#opening = undefined;
      throw error;
    }));
  }

  async handle(id: string, message: Message): Promise<unknown> {
    await this.open();
    if (!isCommand(message) || message.type.includes('Interaction')) {
      const app = this.#apps.get(id) ?? this.#create(id);
      return (app.isBroken ? await this.#writes.take([id], () => this.#mend(id)) : app).memory.read(message);
    }
    const written = this.#writes.take([id], async () => (await this.#mend(id)).write(message));
    this.#writes
      .take([id], () => this.#apps.get(id)?.compactIfDue(this.compactAt))
      .catch((error: unknown) => console.error(`Aisle: the log of "${id}" was not compacted.`, error));
    return written;
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#opening?.catch(() => {});
    await this.#writes.whenIdle();
    await this.#release();
  }

  #pathOf(app: string): string {
    return join(this.folder, 'apps', toFolderName(app));
  }

  #create(id: string): DiskApp {
    return new DiskApp(id, this.#pathOf(id));
  }

  /** The app as its folder has it: the open one, unless a failed write has set the two apart. */
  async #mend(id: string): Promise<DiskApp> {
    const known = this.#apps.get(id);
    if (known && !known.isBroken) return known;
    await known?.close();
    const app = this.#create(id);
    if (existsSync(this.#pathOf(id))) await app.load();
    this.#apps.set(id, app);
    return app;
  }

  async #load(): Promise<void> {
    await makeFolder(this.folder);
    this.#unlock = await lockFolder(this.folder);
    await checkFormat(this.folder);
    await makeFolder(join(this.folder, 'apps'));
    for (const entry of await readdir(join(this.folder, 'apps'), { withFileTypes: true }))
      if (entry.isDirectory()) await this.#mend(decodeURIComponent(entry.name));
  }

  async #release(): Promise<void> {
    for (const app of this.#apps.values()) await app.close();
    this.#apps.clear();
    await this.#unlock?.();
  }
}

/** Indices in memory and in a folder. A write settles only once it would survive a crash. */
export class DiskRepository extends BackendRepository {
  constructor(path: string, options: DiskRepositoryOptions = {}) {
    super(new DiskBackend(resolve(text(path, 'path')), options.compactAt), options);
  }
}
