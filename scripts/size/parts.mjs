// Says where a download's bytes go, by folder of src/ and by library.
import { minifySync } from 'vite';
import { bundleChunks } from '../embed/bundle.mjs';
import { reach } from '../embed/chunks.mjs';
import { gzipSize } from './gzip.mjs';

/** The source may have changed since dist/ was built. */
const withoutHash = (name) => name.replace(/-[\w-]{8}\.js$/, '');

function partOf(id) {
  if (id.includes('.css')) return 'styles';
  const library = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id)?.[1];
  return library ?? /.*\/(src\/[^/]+)\//.exec(id)?.[1] ?? 'src/embed';
}

/** Each part is gzipped alone, and the sizes are scaled to add up to the files'. Largest first. */
export async function weighParts(files) {
  const { chunks } = await bundleChunks();
  const isFetched = ({ name, fileName }) =>
    name === 'main' || files.some((file) => withoutHash(file.name) === withoutHash(fileName));
  const imported = ({ imports }) => chunks.filter(({ fileName }) => imports.includes(fileName));
  const parts = {};
  for (const { modules } of reach(chunks.filter(isFetched), imported))
    for (const [id, { code }] of Object.entries(modules)) (parts[partOf(id)] ??= []).push(code ?? '');
  const sizes = Object.entries(parts).map(([name, codes]) => ({
    name,
    size: gzipSize(minifySync('part.js', `(() => {${codes.join('\n')}})()`, { compress: false }).code),
  }));
  const sum = (all) => all.reduce((total, { size }) => total + size, 0);
  const scale = sum(files) / sum(sizes);
  return sizes
    .map(({ name, size }) => ({ name, size: size * scale }))
    .sort((one, other) => other.size - one.size);
}
