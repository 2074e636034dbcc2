// Builds the package into dist/: modules, styles and types.
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { build } from 'vite';

await build({ logLevel: 'warn' });

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '-p', 'tsconfig.build.json'], { stdio: 'inherit' });
