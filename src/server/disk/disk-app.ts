import { readdir, readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Message } from '../../repository/messages.js';
import { UnavailableError } from '../errors.js';
import { makeFolder, writeDurably } from './files.js';
import { Log, toLine } from './log.js';
import { Memory } from './memory.js';

const OWN_FILE = /^(\d+)\.(log|aisle)(\.tmp)?$/;

/** One app's folder: the snapshot `N.aisle` (none while N is 0), and in `N.log` the commands since. */
export class DiskApp {
  readonly memory: Memory;
  /** Once set, memory may be ahead of the disk, and the app must be opened again. */
  isBroken = false;
  #log?: Log;
  #generation = 0;
  /** The bytes that the last compaction wrote. */
  #baseSize = 0;

  constructor(
    app: string,
    private readonly folder: string,
  ) {
    this.memory = new Memory(app);
  }

  async load(): Promise<void> {
    const snapshots = (await readdir(this.folder)).filter((name) => /^\d+\.aisle$/.test(name));
    this.#generation = Math.max(0, ...snapshots.map((name) => parseInt(name)));
    if (this.#generation > 0) {
      const bytes = await readFile(this.#pathOf('aisle'));
      this.memory.local.restore(bytes);
      this.#baseSize = bytes.length;
    }
    this.#log = await Log.open(this.#pathOf('log'), (command) => this.memory.apply(command));
    await this.#removeOtherGenerations();
  }

  /** Settles once the command is durable. A refused command changes nothing and is not logged. */
  async write(given: Message): Promise<void> {
    const command = await this.memory.resolve(given);
    await this.memory.apply(command);
    await this.#onDisk(async () => {
      if (!this.#log) await makeFolder(this.folder);
      this.#log ??= await Log.open(this.#pathOf('log'));
      await this.#log.append(command);
    });
  }

  /** Once the log outgrows the snapshot, so that the cost per write stays level. */
  async compactIfDue(minLogSize: number): Promise<void> {
    if (this.isBroken || !this.#log || this.#log.size < Math.max(minLogSize, this.#baseSize)) return;
    const snapshot = await this.memory.snapshot();
    const documents = Array.from(this.memory.local.documents.save(), toLine).join('');
    await this.#onDisk(async () => {
      this.#generation++;
      // A generation counts from when its snapshot appears, so its log must be there first.
      await writeDurably(this.#pathOf('log'), documents);
      await writeDurably(this.#pathOf('aisle'), snapshot);
      await this.close();
      this.#log = await Log.open(this.#pathOf('log'));
      this.#baseSize = snapshot.length + 2 * this.#log.size;
      await this.#removeOtherGenerations();
    });
  }

  async close(): Promise<void> {
    await this.#log?.close();
  }

  #pathOf(extension: string): string {
    return join(this.folder, `${this.#generation}.${extension}`);
  }

  async #onDisk(step: () => Promise<void>): Promise<void> {
    try {
      await step();
    } catch (cause) {
      this.isBroken = true;
      const { code = 'an unknown fault' } = cause as NodeJS.ErrnoException;
      throw new UnavailableError(`The data folder cannot be written to (${code}).`, { cause });
    }
  }

  async #removeOtherGenerations(): Promise<void> {
    for (const name of await readdir(this.folder)) {
      const [, generation = this.#generation] = OWN_FILE.exec(name) ?? [];
      if (Number(generation) !== this.#generation) await rm(join(this.folder, name));
    }
  }
}
