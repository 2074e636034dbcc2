// Lists what a module needs. A folder's index.ts also names what loads on demand, so it is seen through.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

const isIndex = (id) => /\/src\/(engine|search)\/index\.ts$/.test(id);
const stemOf = (path) => path.replace(/(\.on-demand)?\.[jt]sx?$/, '');

/** For each `import` or `export … from` of a module: the path that it names, and its `{ … }` list if it has one. */
function readLinks(id) {
  const { statements } = ts.createSourceFile(id, readFileSync(id, 'utf8'), ts.ScriptTarget.Latest);
  return statements
    .filter(
      ({ moduleSpecifier, isTypeOnly, importClause }) =>
        moduleSpecifier && !isTypeOnly && !importClause?.isTypeOnly,
    )
    .map(({ moduleSpecifier, importClause, exportClause }) => ({
      stem: stemOf(posix.join(posix.dirname(id), moduleSpecifier.text)),
      names: (importClause?.namedBindings ?? exportClause)?.elements?.filter(({ isTypeOnly }) => !isTypeOnly),
    }));
}

export function listImports(id, graph) {
  const importsOf = (from) => graph.getModuleInfo(from)?.importedIds ?? [];
  if (isIndex(id)) return [];
  return importsOf(id).flatMap((next) => {
    if (!isIndex(next)) return next;
    const links = readLinks(id).filter(({ stem }) => stem === stemOf(next));
    if (links.some(({ names }) => !names)) return [next, ...importsOf(next)];
    const wanted = links.flatMap(({ names }) =>
      names.map(({ propertyName, name }) => (propertyName ?? name).text),
    );
    const stems = readLinks(next)
      .filter(({ names }) => names?.some(({ name }) => wanted.includes(name.text)) ?? true)
      .map(({ stem }) => stem);
    return [next, ...importsOf(next).filter((target) => stems.includes(stemOf(target)))];
  });
}
