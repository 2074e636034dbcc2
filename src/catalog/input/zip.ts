import { Inflate } from 'fflate';
import { InvalidFormatError } from '../../wire/errors.js';
import { checkUnpackedSize } from '../limits.js';
import type { Bytes } from './chunks.js';

interface Entry {
  isPacked: boolean;
  packedSize: number;
  size: number;
  headerAt: number;
}

const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const IN_ZIP64_FIELD = 0xffffffff;
/** Small steps bound what one step can unpack to. */
const STEP = 2 ** 14;

const damaged = () =>
  new InvalidFormatError('The .xlsx or zip file is cut off or damaged. Download or save it again.');

/** Reads a zip file's entries in any order and piece by piece, which fflate's own readers cannot do together. */
export class Zip {
  readonly #entries = new Map<string, Entry>();
  readonly #view: DataView;
  #unpacked = 0;

  constructor(private readonly bytes: Bytes) {
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let end = bytes.length - 22;
    while (this.#number(end, 4) !== END_OF_DIRECTORY) if (--end < bytes.length - 2 ** 17) throw damaged();
    const start = this.#number(end + 16, 4);
    let at = start === IN_ZIP64_FIELD ? this.#number(this.#number(end - 12, 4) + 48, 4) : start;
    while (this.#number(at, 4) === DIRECTORY_ENTRY) {
      const nameEnd = at + 46 + this.#number(at + 28, 2);
      let extraAt = nameEnd - 4;
      const [size = 0, packedSize = 0, headerAt = 0] = [24, 20, 42].map((offset) => {
        const value = this.#number(at + offset, 4);
        return value === IN_ZIP64_FIELD ? this.#number((extraAt += 8), 4) : value;
      });
      const name = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd));
      this.#entries.set(name.toLowerCase(), {
        isPacked: this.#number(at + 10, 2) !== 0,
        size,
        packedSize,
        headerAt,
      });
      at = nameEnd + this.#number(at + 30, 2) + this.#number(at + 32, 2);
    }
  }

  has(path: string): boolean {
    return this.#entries.has(path.toLowerCase());
  }

  sizeOf(path: string): number {
    return this.#entries.get(path.toLowerCase())?.size ?? 0;
  }

  /** Returns false when there is no such entry. */
  read(path: string, take: (bytes: Uint8Array) => void): boolean {
    const entry = this.#entries.get(path.toLowerCase());
    if (!entry) return false;
    checkUnpackedSize(entry.size, this.bytes.length);
    const start =
      entry.headerAt + 30 + this.#number(entry.headerAt + 26, 2) + this.#number(entry.headerAt + 28, 2);
    const packed = this.bytes.subarray(start, start + entry.packedSize);
    const pieces: Uint8Array[] = [];
    const inflate = new Inflate((piece) => pieces.push(piece));
    for (let at = 0; at < packed.length; at += STEP) {
      const step = packed.subarray(at, at + STEP);
      try {
        if (entry.isPacked) inflate.push(step, at + STEP >= packed.length);
        else pieces.push(step);
      } catch {
        throw damaged();
      }
      for (const piece of pieces.splice(0)) {
        // The size in the directory may be a lie.
        checkUnpackedSize((this.#unpacked += piece.length), this.bytes.length);
        take(piece);
      }
    }
    return true;
  }

  #number(at: number, length: 2 | 4): number {
    if (at < 0 || at + length > this.bytes.length) throw damaged();
    return length === 2 ? this.#view.getUint16(at, true) : this.#view.getUint32(at, true);
  }
}
