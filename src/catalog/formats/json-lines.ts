import { isObject, type Json } from '../../wire/json.js';
import type { Texts } from '../input/decode.js';
import { checkRecordLength } from '../limits.js';
import type { Reading } from '../reading.js';
import { ObjectImporter } from './objects.js';

/** A string, to be stepped over; an integer too long for a number; Python's NaN; a trailing comma. */
const STRING_OR_SLIP =
  /"[^"\\]*(?:\\.[^"\\]*)*"?|(?<![\d.eE+-])\d{16,}(?![\d.eE])|NaN|-?Infinity|,(?=\s*[}\]])/g;
/** A comment, or the fence of a block that was pasted from Markdown. */
export const ASIDE = /^[ \t]*(\/\/|#|```).*$/gm;

function tryJson(text: string): Json | undefined {
  try {
    return JSON.parse(text) as Json;
  } catch {
    return undefined;
  }
}

function mend(part: string): string {
  if (part.startsWith('"')) return part;
  return part === ',' ? '' : /\d/.test(part) ? `"${part}"` : 'null';
}

/** Undefined when the text is not JSON. Integers too long for a number, which are ids, become text. */
export function parseJson(text: string): Json | undefined {
  const value = tryJson(text);
  if (value !== undefined && !/[:,[]\s*\d{16}/.test(text)) return value;
  return tryJson(text.replace(ASIDE, '').replace(STRING_OR_SLIP, mend)) ?? value;
}

/** Several lines that are whole objects, and not the elements of a list. The first may be a bad one. */
export function isJsonLines(head: string): boolean {
  const [first, second] = head
    .replace(ASIDE, '')
    .split('\n', 50)
    .filter((line) => line.trim() !== '');
  if (first === undefined || second === undefined) return false;
  if (isObject(parseJson(first.trimEnd().replace(/,$/, '')))) return true;
  const opensList = first.trimStart().startsWith('[') || /[[{]$|\},$/.test(first.trimEnd());
  return !opensList && second.startsWith('{') && isObject(parseJson(second));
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
      if (value !== undefined) objects.add(value, line);
      else if (trimmed.replace(ASIDE, '') !== '') reading.report(line, fault);
    }
    line++;
  }
  for await (const text of texts) {
    const lines = text.split('\n');
    lines[0] = pending + lines[0];
    pending = lines.pop()!;
    for (const whole of lines) add(whole, 'Skipped: the line is not valid JSON.');
    checkRecordLength(pending.length, line);
    await objects.catchUp();
  }
  add(pending, 'Skipped: the last line is not valid JSON. The file looks cut off.');
  await objects.finish();
}
