import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url));

export const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

export function npm(cwd, ...args) {
  // The settings of the npm that runs the tests, its prefix among them, must not reach this one.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_ENV$)/.test(name)),
  );
  return execFileSync('npm', args, {
    cwd,
    env,
    encoding: 'utf8',
    stdio: 'pipe',
    shell: process.platform === 'win32',
  });
}

/** Copies an example out of the checkout, with the package as packed from `dist/` as its Aisle. */
function copyExample(name, listDependencies) {
  const folder = mkdtempSync(join(tmpdir(), `aisle-${name}-`));
  const filter = (path) => !/examples.*[\\/](node_modules|dist|\.next)$/.test(path);
  cpSync(join(PROJECT, 'examples', name), folder, { recursive: true, filter });
  const tarball = npm(PROJECT, 'pack', '--ignore-scripts', '--silent', '--pack-destination', folder).trim();

  const { dependencies, devDependencies, ...manifest } = readManifest(folder);
  manifest.dependencies = {
    ...listDependencies({ ...dependencies, ...devDependencies }),
    'aisle-search': `file:${tarball}`,
  };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  return folder;
}

/** Installs an example with other packages linked from the checkout, so that no registry is needed. */
export function installExample(name) {
  const linkTo = (dependency) => [dependency, `file:${join(PROJECT, 'node_modules', dependency)}`];
  const folder = copyExample(name, (own) =>
    Object.fromEntries(Object.keys({ ...readManifest(PROJECT).dependencies, ...own }).map(linkTo)),
  );
  npm(folder, 'install', '--offline', '--ignore-scripts', '--no-install-links', '--no-audit', '--no-fund');
  return folder;
}

/** Installs an example as a user would, from the registry, with these `extras` too. */
export function installFromRegistry(name, extras = {}) {
  const folder = copyExample(name, (own) => ({ ...own, ...extras }));
  npm(folder, 'install', '--prefer-offline', '--no-audit', '--no-fund');
  return folder;
}
