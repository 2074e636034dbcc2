import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const MAIN = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));
const KEPT_CHARACTERS = 2000;

/** Runs the built `aisle serve` on a free port. Gives what it prints, and `stop`, which gives its exit code. */
export function startAisleServe(args) {
  const env = { ...process.env, AISLE_ADMIN_TOKEN: undefined };
  const child = spawn(process.execPath, [MAIN, 'serve', ...args, '--port', '0', '--json'], { env });
  const exited = once(child, 'close');
  const stop = async (signal = 'SIGTERM') => (child.kill(signal), (await exited)[0]);
  let [printed, logged] = ['', ''];
  child.stderr.on('data', (text) => (logged = (logged + text).slice(-KEPT_CHARACTERS)));
  return new Promise((resolve, reject) => {
    child.stdout.on('data', (text) => {
      printed += text;
      if (printed.trimEnd().endsWith('}')) resolve({ ...JSON.parse(printed), stop });
    });
    exited.then(() => reject(new Error(logged)), reject);
  });
}
