// One line per write: 16 hex digits of the JSON's SHA-256, a space, and the JSON of a command.
import { createHash } from 'node:crypto';
import { open, type FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import { ConnectionError } from '../../wire/errors.js';
import type { Message } from '../../repository/messages.js';
import { syncFolder } from './files.js';

const SUM_LENGTH = 16;
const NEWLINE = 10;

const checksum = (json: string | Buffer) =>
  createHash('sha256').update(json).digest('hex').slice(0, SUM_LENGTH);

export function toLine(command: Message): string {
  const json = JSON.stringify(command);
  return `${checksum(json)} ${json}\n`;
}

/** The whole records of a log, and where they end. Only the last write can be torn. */
function readRecords(bytes: Buffer, path: string): { records: Buffer[]; length: number } {
  const records: Buffer[] = [];
  let length = 0;
  for (let start = 0, end; (end = bytes.indexOf(NEWLINE, start)) >= 0; start = end + 1) {
    const json = bytes.subarray(start + SUM_LENGTH + 1, end);
    if (bytes.toString('latin1', start, start + SUM_LENGTH) !== checksum(json)) continue;
    if (start !== length) {
      throw new ConnectionError(`${path} is damaged at byte ${length}. Restore the folder from a backup.`);
    }
    records.push(json);
    length = end + 1;
  }
  return { records, length };
}

export class Log {
  private constructor(
    private readonly file: FileHandle,
    public size: number,
  ) {}

  /** Opens or creates a log, gives its commands to `replay`, and drops a torn tail. */
  static async open(path: string, replay?: (command: Message) => Promise<unknown>): Promise<Log> {
    const file = await open(path, 'a+');
    try {
      const bytes = await file.readFile();
      const { records, length } = readRecords(bytes, path);
      if (replay) for (const json of records) await replay(JSON.parse(json.toString()) as Message);
      if (length < bytes.length) await file.truncate(length);
      await file.sync();
      await syncFolder(dirname(path));
      return new Log(file, length);
    } catch (error) {
      await file.close();
      throw error;
    }
  }

  async append(command: Message): Promise<void> {
    const line = Buffer.from(toLine(command));
    await this.file.appendFile(line);
    await this.file.datasync();
    this.size += line.length;
  }

  close(): Promise<void> {
    return this.file.close();
  }
}
