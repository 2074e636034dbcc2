// Runs the tests that need a real OpenSearch. Any arguments are one more command to run against the same node.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { startOpenSearch } from './node.mjs';

const COMMANDS = [
  ['node', 'node_modules/vitest/vitest.mjs', 'run', '--config', 'scripts/opensearch/vitest.config.mjs'],
  ['node', 'node_modules/@playwright/test/cli.js', 'test', '--project', 'opensearch'],
  process.argv.slice(2),
];

const { url, stop } = await startOpenSearch();
try {
  for (const [command, ...args] of COMMANDS.filter(({ length }) => length > 0)) {
    const child = spawn(command, args, { stdio: 'inherit', env: { ...process.env, OPENSEARCH_URL: url } });
    const [code] = await once(child, 'exit');
    if (code !== 0) process.exitCode = 1;
  }
} finally {
  await stop();
}
