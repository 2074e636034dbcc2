import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';

export const START_SCRIPT = fileURLToPath(new URL('../../scripts/start.mjs', import.meta.url));

/** Runs Node with these arguments, and waits for the address that it prints. */
export function startServer(args, { cwd, env } = {}) {
  // A build in this process leaves NODE_ENV at production.
  const child = spawn(process.execPath, args, { cwd, env: { ...process.env, NODE_ENV: undefined, ...env } });
  let output = '';
  return new Promise((resolve, reject) => {
    child.stderr.on('data', (text) => (output += text));
    child.stdout.on('data', (text) => {
      output += text;
      const url = /http:\/\/(localhost|127\.0\.0\.1):\d+(?=\D)/.exec(stripVTControlCharacters(output))?.[0];
      if (url) resolve({ url: `${url}/`, close: () => child.kill() });
    });
    child.on('exit', () => reject(new Error(`The server did not start:\n${output}`)));
  });
}

/** Runs what `npm start` runs, on a free port. */
export const startDemo = (args = [], env = {}) =>
  startServer([START_SCRIPT, '--port', '0', ...args], { env });
