// Type-checks each `ts` and `tsx` sample of the README and docs against the source, and checks their links.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import ts from 'typescript';

const pages = [
  'README.md',
  ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : [])),
];
const { exports: entries } = JSON.parse(readFileSync('package.json', 'utf8'));
const faults = [];

/** By file name: the page and line that a sample starts at, and its code. */
const samples = new Map();
for (const page of pages) {
  const text = readFileSync(page, 'utf8');
  for (const { 1: code, index } of text.matchAll(/^```tsx?\n([^]*?)^```/gm)) {
    const line = text.slice(0, index).split('\n').length + 1;
    samples.set(resolve(`${page}.${line}.tsx`).replaceAll('\\', '/'), { page, line, code });
  }
  for (const [, target] of text.replace(/^```[^]*?^```/gm, '').matchAll(/\]\((?!\w+:|#)([^)#]+)/g)) {
    if (!existsSync(resolve(dirname(page), target))) faults.push(`${page}: the link to ${target} is broken.`);
  }
}

const paths = Object.fromEntries(
  Object.entries(entries)
    .filter(([, entry]) => entry.types)
    .map(([name, { types }]) => [
      name.replace('.', 'aisle-search'),
      [resolve(types.replace('dist', 'src').replace('.d.ts', '.ts'))],
    ]),
);
const project = ts.parseJsonConfigFileContent(
  ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
  ts.sys,
  resolve(),
);
const options = {
  ...project.options,
  paths,
  noUnusedLocals: false,
  moduleDetection: ts.ModuleDetectionKind.Force,
};
const host = ts.createCompilerHost(options);
const readFile = host.readFile;
host.readFile = (name) => samples.get(name)?.code ?? readFile(name);
const declarations = project.fileNames.filter((name) => name.endsWith('.d.ts'));
const program = ts.createProgram([...samples.keys(), ...declarations], options, host);

for (const [name, { page, line }] of samples) {
  const file = program.getSourceFile(name);
  for (const { start, messageText } of [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]) {
    const at = line + file.getLineAndCharacterOfPosition(start).line;
    faults.push(`${page}:${at}: ${ts.flattenDiagnosticMessageText(messageText, '\n  ')}`);
  }
}

for (const fault of faults) console.error(fault);
console.log(`${samples.size} samples in ${pages.length} pages checked: ${faults.length} faults.`);
process.exitCode = faults.length > 0 ? 1 : 0;
