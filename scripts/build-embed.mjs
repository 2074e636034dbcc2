// Builds the script tag: aisle.js, aisle-lite.js, and beside them the files that their `import()` calls fetch.
import { readFileSync, writeFileSync } from 'node:fs';
import { bundleChunks, bundleLoader } from './embed/bundle.mjs';
import { reach, SCRIPTS, WORKERS } from './embed/chunks.mjs';
import { toClassicScript, toAscii } from './embed/classic.mjs';
import { fromProject } from './page-config.mjs';

const pathOf = ({ fileName }) => `./${fileName}`;

export async function buildEmbed() {
  const { chunks, licenses } = await bundleChunks();
  const entry = (wanted) => chunks.find(({ name, isEntry }) => isEntry && name === wanted);
  const inFiles = (files) => chunks.filter(({ fileName }) => files.includes(fileName));
  const imported = (chunk) => inFiles(chunk.imports);
  const neededAtOnce = (name) => reach([entry(name)], imported);
  // The loader runs a chunk's imports before it, which a ring would never let it finish.
  const ring = chunks.find((chunk) => reach(imported(chunk), imported).includes(chunk));
  if (ring) throw new Error(`${ring.fileName} imports itself by way of other chunks.`);

  function listWorker(name) {
    const first = neededAtOnce(name);
    const all = reach(first, (chunk) => inFiles([...chunk.imports, ...chunk.dynamicImports]));
    return [name, [first.map(pathOf), all.slice(first.length).map(pathOf)]];
  }
  const workers = Object.fromEntries(WORKERS.map(listWorker));

  const scripts = new Map(chunks.map((chunk) => [chunk, toClassicScript(pathOf(chunk), chunk.code)]));
  const write = (file, code) => writeFileSync(fromProject(`dist/${file}`), toAscii(code));
  const entries = Object.values(SCRIPTS).map(entry);
  for (const [chunk, code] of scripts) if (!entries.includes(chunk)) write(chunk.fileName, code);
  for (const [file, name] of Object.entries(SCRIPTS)) {
    const loader = await bundleLoader({ entry: pathOf(entry(name)), workers });
    write(file, [...neededAtOnce(name).map((chunk) => scripts.get(chunk)), loader].join('\n'));
  }
  const notices = readFileSync(fromProject('NOTICE.md'), 'utf8');
  writeFileSync(fromProject(`dist/${licenses.fileName}`), `${licenses.source}\n${notices}`);
}
