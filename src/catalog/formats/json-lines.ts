import { isObject, type Json } from '../../model/json.js';
import type { Texts } from '../input/decode.js';
import { checkRecordLength } from '../limits.js';
import type { Reading } from '../reading.js';
import { ObjectImporter } from './objects.js';

const STRING_OR_LONG_INTEGER = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<![\d.eE+-])\d{16,}(?![\d.eE])/g;

/** Undefined when the text is not JSON. Integers too long for a number, which are ids, become text. */
export function parseJson(text: string): Json | undefined {
  try {
    const value = JSON.parse(text) as Json;
    if (!/[:,[]\s*\d{16}/.test(text)) return value;
    return JSON.parse(
      text.replace(STRING_OR_LONG_INTEGER, (part) => (part[0] === '"' ? part : `"${part}"`)),
    ) as Json;
  } catch {
    return undefined;
  }
}

/** Several lines, one of which is a whole object that is not an element of a list. */
export function isJsonLines(head: string): boolean {
  const lines = head.split('\n', 50).filter((line) => line.trim() !== '');
  if (lines.length < 2 || !lines[0]!.trimStart().startsWith('{')) return false;
  if (isObject(parseJson(lines[0]!.replace(/,\s*$/, '')))) return true;
  return !/[[{]\s*$/.test(lines[0]!) && lines[1]!.startsWith('{') && isObject(parseJson(lines[1]!));
}

export async function readJsonLines(texts: Texts, reading: Reading): Promise<void> {
  reading.format = 'JSON Lines';
  const objects = new ObjectImporter(reading);
  let pending = '';
  let line = 1;
  function add(text: string, fault: string) {
    checkRecordLength(text.length, line);
    const trimmed = text.trim();
    if (trimmed !== '') {
      const value = parseJson(trimmed.endsWith(',') ? trimmed.slice(0, -1) : trimmed);
      if (value === undefined) reading.report(line, fault);
      else objects.add(value, line);
    }
    line++;
  }
  for await (const text of texts) {
    const lines = text.split('\n');
    lines[0] = pending + lines[0];
    pending = lines.pop()!;
    for (const whole of lines) add(whole, 'Skipped: the line is not valid JSON.');
    checkRecordLength(pending.length, line);
  }
  add(pending, 'Skipped: the last line is not valid JSON. The file looks cut off.');
  objects.finish();
}
