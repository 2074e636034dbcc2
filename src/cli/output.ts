import type { Problem } from '../wire/catalog.js';
import type { Output } from './context.js';

const DEFAULT_WIDTH = 110;
const NARROWEST_COLUMN = 12;
const PROGRESS_DELAY_MS = 500;

/** Catalog text must not move the cursor, colour the terminal or reverse the rest of a line. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\s\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim();
}

export const formatCount = (count: number) => count.toLocaleString('en');

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}

/** A word as it is typed in a shell, so that a suggested flag can be pasted. */
export function shellWord(word: string): string {
  if (/^[\p{L}\p{N}_][\p{L}\p{N}_.-]*$/u.test(word)) return word;
  return /["$`\\!]/.test(word) ? `'${word.replaceAll("'", "'\\''")}'` : `"${word}"`;
}

export function formatBytes(bytes: number): string {
  return bytes < 2 ** 20 ? `${Math.ceil(bytes / 1024)} kB` : `${(bytes / 2 ** 20).toFixed(1)} MB`;
}

export function printLines(output: Output, lines: string[]): void {
  if (lines.length > 0) output.write(`${lines.join('\n')}\n`);
}

export function printJson(output: Output, value: unknown): void {
  // JSON leaves these control codes as they are, and some terminals obey them.
  const json = JSON.stringify(value, null, 2).replace(
    /[\x7f-\x9f]/g,
    (code) => `\\u00${code.charCodeAt(0).toString(16)}`,
  );
  output.write(`${json}\n`);
}

/** Aligned columns, with numbers to the right. The widest are shortened until the table fits. */
export function formatTable(rows: (string | number)[][], output: Output): string[] {
  const texts = rows.map((row) => row.map((cell) => [...oneLine(String(cell))]));
  const widths = texts[0]!.map((_, at) =>
    texts.reduce((widest, row) => Math.max(widest, row[at]!.length), 0),
  );
  const room = (output.columns || DEFAULT_WIDTH) - widths.length * 2;
  for (let excess = widths.reduce((sum, width) => sum + width, 0) - room; excess > 0; excess--) {
    const widest = Math.max(...widths);
    if (widest <= NARROWEST_COLUMN) break;
    widths[widths.lastIndexOf(widest)]!--;
  }
  const isNumeric = widths.map((_, at) => rows.some((row) => typeof row[at] === 'number'));
  return texts.map((row) => {
    const cells = row.map((letters, at) => {
      const width = widths[at]!;
      if (letters.length > width) return `${letters.slice(0, width - 1).join('')}…`;
      const padding = ' '.repeat(width - letters.length);
      return isNumeric[at] ? padding + letters.join('') : letters.join('') + padding;
    });
    return `  ${cells.join('  ')}`.trimEnd();
  });
}

/** Adds its flag to each option that a reader's message names. */
export function withFlags(message: string): string {
  return message.replace(
    /(?<=[Tt]he )"(encoding|decimal|dateOrder|site|keep|currency|baseUrl)" option(?! \(--)/g,
    (words, option: string) =>
      `${words} (--${option.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)})`,
  );
}

export const formatProblem = ({ line, message }: Problem) => `line ${line}: ${withFlags(oneLine(message))}`;

/** A status on standard error for work that takes a while: one line redrawn in a terminal, else a line now and then. */
export class Progress {
  #shownAt = performance.now();
  #isDrawn = false;

  constructor(private readonly output: Output) {}

  update(status: string): void {
    const interval = !this.output.isTTY ? 5000 : this.#isDrawn ? 100 : PROGRESS_DELAY_MS;
    if (performance.now() - this.#shownAt >= interval) this.#show(status);
  }

  /** Names a step that blocks until it ends, if the work so far was long enough to show. */
  announce(status: string): void {
    if (this.#isDrawn) this.#show(status);
  }

  clear(): void {
    if (this.#isDrawn && this.output.isTTY) this.output.write('\r\x1b[K');
  }

  #show(status: string): void {
    this.#shownAt = performance.now();
    this.#isDrawn = true;
    this.output.write(this.output.isTTY ? `\r\x1b[K${status}` : `${status}\n`);
  }
}
