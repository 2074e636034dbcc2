import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const START_SCRIPT = fileURLToPath(new URL('../../scripts/start.mjs', import.meta.url));

/** Runs what `npm start` runs, on a free port, and waits for the address that it prints. */
export function startDemo(args = [], env = {}) {
  const child = spawn(process.execPath, [START_SCRIPT, '--port', '0', ...args], {
    env: { ...process.env, ...env },
  });
  let output = '';
  return new Promise((resolve, reject) => {
    child.stderr.on('data', (text) => (output += text));
    child.stdout.on('data', (text) => {
      output += text;
      const url = /http:\/\/\S+\//.exec(output)?.[0];
      if (url) resolve({ url, close: () => child.kill() });
    });
    child.on('exit', () => reject(new Error(`The demo did not start:\n${output}`)));
  });
}
