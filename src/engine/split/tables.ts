// Columns, places and groups as streams of bytes.
import { Sections } from '../sections.js';
import { Column } from '../store/column.js';
import { fromPlanes, NumberReader, NumberWriter, toPlanes, toTextBytes } from './bytes.js';

const NEW_LINE = 0x0a;
const COMMA = 0x2c;

/** Its distinct values, one to a line, and then its codes. */
export function writeColumn(column: Column, docCount: number): Uint8Array[] {
  const lines = [null, ...column.valuesFrom(1)].map((value) => `${JSON.stringify(value)}\n`);
  // Ids and titles count upwards, so their steps are all the same.
  const isSerial = column.size > docCount / 2;
  const codes = column.codes.slice(0, docCount);
  if (isSerial) for (let doc = docCount - 1; doc > 0; doc--) codes[doc]! -= codes[doc - 1]!;
  return [toTextBytes(lines.join('')), Uint8Array.of(Number(isSerial)), ...toPlanes(codes)];
}

export function readColumn([lines, flags, ...planes]: Uint8Array[]): Column {
  const json = lines!;
  const offsets = [0];
  for (let at = json.indexOf(NEW_LINE); at >= 0; at = json.indexOf(NEW_LINE, at + 1)) {
    json[at] = COMMA;
    offsets.push(at + 1);
  }
  const codes = new (planes.length === 2 ? Uint16Array : Uint32Array)(fromPlanes(planes));
  if (flags![0] === 1) for (let doc = 1; doc < codes.length; doc++) codes[doc]! += codes[doc - 1]!;
  const sections = new Sections();
  sections.put('json', json);
  sections.put('offsets', Uint32Array.from(offsets));
  sections.put('codes', codes);
  return new Column(sections);
}

const MILLION = 1e6;
const NO_DEGREES = -(2 ** 31);

/** As millionths where that loses nothing, which takes half the bytes. */
export function writeDegrees(degrees: Float64Array): Uint8Array[] {
  const whole = Int32Array.from(degrees, (one) =>
    Number.isNaN(one) ? NO_DEGREES : Math.round(one * MILLION),
  );
  const isExact = degrees.every((one, at) => Number.isNaN(one) || whole[at]! / MILLION === one);
  return toPlanes(isExact ? whole : degrees);
}

export function readDegrees(planes: Uint8Array[]): Float64Array {
  if (planes.length === 8) return new Float64Array(fromPlanes(planes));
  return Float64Array.from(new Int32Array(fromPlanes(planes)), (one) =>
    one === NO_DEGREES ? NaN : one / MILLION,
  );
}

/** Per item: 0 for a new group, or how many groups before the newest its own was opened, plus one. */
export function writeGroups(groups: Uint32Array): Uint8Array[] {
  const numbers = new Map<number, number>();
  const steps = new NumberWriter();
  for (const group of groups) {
    const known = numbers.get(group);
    steps.add(known === undefined ? 0 : numbers.size - known + 1);
    if (known === undefined) numbers.set(group, numbers.size + 1);
  }
  return [steps.bytes];
}

export function readGroups([bytes]: Uint8Array[], docCount: number): { of: Uint32Array; size: number } {
  const steps = new NumberReader(bytes!);
  let newest = 0;
  const of = Uint32Array.from({ length: docCount }, () => {
    const step = steps.next();
    return step === 0 ? ++newest : newest - step + 1;
  });
  return { of, size: newest + 1 };
}

export const writeHashes = (hashes: readonly string[]): Uint8Array[] =>
  toPlanes(Uint32Array.from(hashes, (hash) => parseInt(hash, 16)));

export const readHashes = (planes: Uint8Array[]): string[] =>
  Array.from(new Uint32Array(fromPlanes(planes)), (hash) => hash.toString(16).padStart(8, '0'));
