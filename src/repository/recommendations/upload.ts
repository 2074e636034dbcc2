import { gunzip, peek, readChunks, type ByteSource } from '../../catalog/input/chunks.js';
import { markedEncoding } from '../../catalog/input/decode.js';
import { isGzip } from '../../catalog/input/sniff.js';
import { checkRecordLength } from '../../catalog/limits.js';
import type { Problem } from '../../wire/catalog.js';
import {
  readEntry,
  requireStaged,
  type ModelEntry,
  type RecommendationModel,
} from '../../merchandising/recommendation.js';

export interface UploadReport {
  status: 'UPLOADING' | 'SUCCEEDED' | 'PARTIAL UPLOAD' | 'FAILED';
  /** The first bad lines. */
  problems: Problem[];
  /** How many bad lines there were in all. */
  problemCount: number;
  loadedCount: number;
}

export interface UploadOptions {
  /** Called after each batch, with the status `UPLOADING`. */
  onProgress?: (report: UploadReport) => void;
}

const SHOWN_PROBLEMS = 50;
const BATCH_SIZE = 1000;

async function* readLines(source: ByteSource): AsyncGenerator<string[], void> {
  let { first, all } = await peek(readChunks(source));
  if (first && isGzip(first)) ({ first, all } = await peek(gunzip(all)));
  const decoder = new TextDecoder(first && markedEncoding(first));
  let pending = '';
  let lineCount = 0;
  for await (const chunk of all) {
    // A return at the very end waits, since its line feed may be in the next chunk.
    const lines = (pending + decoder.decode(chunk, { stream: true })).split(/\r*\n|\r(?!\r*$)/);
    pending = lines.pop()!;
    checkRecordLength(pending.length, (lineCount += lines.length) + 1);
    yield lines;
  }
  yield [pending + decoder.decode()];
}

function readLine(model: RecommendationModel, text: string): ModelEntry | string {
  try {
    const entry = readEntry(model, JSON.parse(text));
    return text.includes('\ufffd') ? 'The line is not UTF-8 text. Save the file as UTF-8.' : entry;
  } catch (error) {
    return error instanceof SyntaxError ? 'The line is not valid JSON.' : (error as Error).message;
  }
}

export async function upload(
  model: RecommendationModel,
  source: ByteSource,
  send: (entries: ModelEntry[]) => Promise<void>,
  { onProgress }: UploadOptions = {},
): Promise<UploadReport> {
  requireStaged(model);
  const report: UploadReport = { status: 'UPLOADING', problems: [], problemCount: 0, loadedCount: 0 };
  const batch: ModelEntry[] = [];
  async function flush() {
    report.loadedCount += batch.length;
    await send(batch.splice(0));
    onProgress?.({ ...report, problems: [...report.problems] });
  }

  let line = 0;
  for await (const lines of readLines(source)) {
    for (const text of lines) {
      line++;
      if (text.trim() === '') continue;
      const entry = readLine(model, text);
      if (typeof entry !== 'string') batch.push(entry);
      else if (report.problemCount++ < SHOWN_PROBLEMS) report.problems.push({ line, message: entry });
      if (batch.length === BATCH_SIZE) await flush();
    }
  }
  if (batch.length > 0) await flush();
  if (report.problemCount === 0) return { ...report, status: 'SUCCEEDED' };
  return { ...report, status: report.loadedCount > 0 ? 'PARTIAL UPLOAD' : 'FAILED' };
}
