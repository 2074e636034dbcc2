import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished } from 'vitest';
import { run } from '../program.js';

/** The command line in this process, with a scratch folder and a stand-in for the built page. */
export function createCli() {
  const folder = mkdtempSync(join(tmpdir(), 'aisle-cli-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = (name: string) => join(folder, name);
  function write(name: string, content: string | Uint8Array | object) {
    mkdirSync(dirname(path(name)), { recursive: true });
    const isData = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(path(name), isData ? content : JSON.stringify(content));
    return path(name);
  }
  write('page/index.html', '<title>Aisle</title>');

  function start(args: string[], { stdin = '', stopped = Promise.resolve() } = {}) {
    const output = { stdout: '', stderr: '' };
    const exit = run(args, {
      stdout: { write: (text) => (output.stdout += text) },
      stderr: { write: (text) => (output.stderr += text) },
      openStdin: () => Readable.from([Buffer.from(stdin)]),
      pageFolder: path('page'),
      version: '1.2.3',
      untilStopped: () => stopped,
    });
    return { output, exit };
  }
  async function aisle(...args: string[]) {
    const { output, exit } = start(args);
    return { code: await exit, ...output };
  }
  async function json(...args: string[]) {
    const { code, stdout, stderr } = await aisle(...args, '--json');
    expect(code, stderr).toBe(0);
    return JSON.parse(stdout);
  }
  /** The one line that a failing command prints. */
  async function failure(...args: string[]) {
    const { code, stdout, stderr } = await aisle(...args);
    expect({ code, stdout, stderr }).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/^aisle: .+\n$/),
    });
    return stderr;
  }
  const ids = async (...args: string[]) => (await json('query', ...args)).items.map(({ id }) => id);
  const read = (name: string) => readFileSync(path(name));
  /** What a compressed snapshot holds. */
  const unpack = (name: string) => gunzipSync(read(name));
  return { path, write, read, unpack, start, aisle, json, failure, ids };
}
