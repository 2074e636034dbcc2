// Builds the script tag: aisle.js, and beside it the files that src/embed/loader fetches on demand.
import { readFileSync, writeFileSync } from 'node:fs';
import { bundleChunks, bundleLoader } from './embed/bundle.mjs';
import { reach, WORKERS } from './embed/chunks.mjs';
import { RARE } from './embed/rare.mjs';
import { fromProject } from './page-config.mjs';

/** A classic script is read in the encoding of its page, which may be any. */
const toAscii = (code) =>
  code.replace(/[\u0080-\uffff]/g, (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** The statement that hands a chunk to the loader. */
function register({ fileName, code, dynamicImports }) {
  // The bundler writes an import() of a chunk as a late require(), and keeps that of a worker.
  const linked = code
    .replaceAll('require("./aisle-', 'require("aisle-')
    .replace(/Promise\.resolve\(\)\.then\(\(\)=>require\(("aisle-[^"]+")\)\)/g, '$load($1)')
    .replace(/\bimport\((?=["`]\w+\.worker["`])/g, '$load(');
  const lost = dynamicImports.find(
    (name) => name !== fileName && !new RegExp(`\\$load\\(.${name}`).test(linked),
  );
  if (lost) throw new Error(`${fileName} imports ${lost} in a form that the loader cannot take over.`);
  return `(self.aisleChunks??={})["${fileName}"]=function(require,exports,module,$load){"use strict";${linked}\n};\n`;
}

export async function buildEmbed() {
  const { chunks, licenses } = await bundleChunks();
  const named = (wanted) => chunks.find(({ name }) => name === wanted);
  const inFiles = (files) => chunks.filter(({ fileName }) => files.includes(fileName));
  const places = (some) => some.map((chunk) => chunks.indexOf(chunk));
  const without = (some, others) => some.filter((chunk) => !others.includes(chunk));

  const rare = Object.keys(RARE).flatMap((name) => named(name) ?? []);
  const imported = (chunk) => inFiles(chunk.imports);
  const loaded = (chunk) => inFiles(chunk.dynamicImports);
  const neededAtOnce = (start) => reach([start], (chunk) => without(imported(chunk), rare));
  const loadable = chunks.flatMap(loaded);
  // A few bytes that only point into another chunk are not worth a request.
  const stubs = chunks.filter(({ moduleIds, isEntry }) => isEntry || moduleIds.length === 0);
  const inMain = [...new Set([...neededAtOnce(named('main')), ...stubs])];

  function listWorker(name) {
    const all = reach([named(name)], (chunk) => [...imported(chunk), ...loaded(chunk)]);
    // A worker fetches chunks by name, so it starts with those that have no file of their own.
    const first = [
      ...new Set([...neededAtOnce(named(name)), ...all.filter((chunk) => inMain.includes(chunk))]),
    ];
    return [name, [places(first), places(without(all, first))]];
  }
  function listNeeds(start) {
    const needed = reach([start], (chunk) => without(imported(chunk), [named('page')]));
    return [chunks.indexOf(start), places(without(needed, inMain))];
  }
  const loader = await bundleLoader({
    names: chunks.map(({ fileName }) => fileName),
    main: named('main').fileName,
    rare: places(rare),
    needs: Object.fromEntries(loadable.map(listNeeds)),
    workers: Object.fromEntries(WORKERS.map(listWorker)),
  });

  const write = (file, code) => writeFileSync(fromProject(`dist/${file}`), toAscii(code));
  write('aisle.js', inMain.map(register).join('') + loader);
  for (const chunk of without(chunks, inMain)) write(chunk.fileName, register(chunk));
  const notices = readFileSync(fromProject('NOTICE.md'), 'utf8');
  writeFileSync(fromProject(`dist/${licenses.fileName}`), `${licenses.source}\n${notices}`);
}
