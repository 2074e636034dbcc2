import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PROJECT = fileURLToPath(new URL('../..', import.meta.url));

const readManifest = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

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

/**
 * Copies an example out of the checkout, and installs in it the package as packed from `dist/`.
 * Other packages are linked from the checkout, so that no registry is needed. Returns the folder.
 */
export function installExample(name) {
  const folder = mkdtempSync(join(tmpdir(), `aisle-${name}-`));
  const filter = (path) => !/examples.*[\\/](node_modules|dist)$/.test(path);
  cpSync(join(PROJECT, 'examples', name), folder, { recursive: true, filter });
  const tarball = npm(PROJECT, 'pack', '--ignore-scripts', '--silent', '--pack-destination', folder).trim();

  const { dependencies, devDependencies, ...manifest } = readManifest(folder);
  const names = Object.keys({ ...readManifest(PROJECT).dependencies, ...dependencies, ...devDependencies });
  const links = Object.fromEntries(
    names.map((name) => [name, `file:${join(PROJECT, 'node_modules', name)}`]),
  );
  manifest.dependencies = { ...links, 'aisle-search': `file:${tarball}` };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  npm(folder, 'install', '--offline', '--ignore-scripts', '--no-install-links', '--no-audit', '--no-fund');
  return folder;
}
