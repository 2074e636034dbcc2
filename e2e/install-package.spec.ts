// The package as npm and TypeScript see it.
import { expect, test } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { installFromRegistry, npm, PROJECT, readManifest } from './support/example.js';

test.setTimeout(400_000);
let folder;
test.afterEach(() => folder && rmSync(folder, { recursive: true, force: true }));

test('publint and a consumer’s type check find nothing', async () => {
  const { devDependencies, exports } = readManifest(PROJECT);
  const types = ['@types/node', '@types/react'].map((name) => [name, devDependencies[name]]);
  folder = installFromRegistry('html', Object.fromEntries(types));
  const { messages, pkg } = await publint({
    pkgDir: join(folder, 'node_modules/aisle-search'),
    pack: false,
    strict: true,
  });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);

  cpSync(join(PROJECT, 'e2e/consumer/shop.tsx'), join(folder, 'src/shop.tsx'));
  const entries = Object.keys(exports).filter((entry) => exports[entry].types);
  writeFileSync(
    join(folder, 'src/entries.ts'),
    entries
      .map((entry, at) => `export type * as entry${at} from 'aisle-search${entry.slice(1)}';`)
      .join('\n'),
  );
  writeFileSync(join(folder, 'src/package.json'), '{ "type": "module" }');
  for (const [module, resolution] of [
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ]) {
    const { stdout, status } = spawnSync(
      process.execPath,
      [
        join(PROJECT, 'node_modules/typescript/bin/tsc'),
        ...`--noEmit --strict --jsx react-jsx --target es2022 --types node --module ${module} --moduleResolution ${resolution} src/shop.tsx src/entries.ts`.split(
          ' ',
        ),
      ],
      { cwd: folder, encoding: 'utf8' },
    );
    expect({ resolution, stdout, status }).toEqual({ resolution, stdout: '', status: 0 });
  }
});

test('installed from git, the last commit builds itself, and its command runs', () => {
  folder = mkdtempSync(join(tmpdir(), 'aisle-git-'));
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  npm(
    folder,
    'install',
    '--prefer-offline',
    '--no-audit',
    '--no-fund',
    `git+${pathToFileURL(PROJECT).href.replace(/\/$/, '')}`,
  );
  writeFileSync(join(folder, 'products.csv'), 'id,title\n1,Teapot\n2,Kettle\n');

  const { items } = JSON.parse(
    npm(folder, 'exec', '--no', '--', 'aisle', 'query', 'products.csv', 'kett', '--json'),
  );
  expect(items.map(({ title }) => title)).toEqual(['Kettle']);
  const installed = join(folder, 'node_modules/aisle-search');
  const files = Object.values(readManifest(installed).exports).flatMap((to) =>
    to.types ? Object.values(to) : to,
  );
  expect(files.filter((file) => !existsSync(join(installed, file)))).toEqual([]);
});
