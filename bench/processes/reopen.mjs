// A fresh process, as cold as a returning shopper's tab: from a snapshot's bytes to the first answer.
import { importEngine } from '../engines/index.mjs';
import { pathsIn, readJson, readParts, summarize, writeJson } from '../exchange.mjs';

const { folder, name } = JSON.parse(process.argv[2]);
const paths = pathsIn(folder, name);
const adapter = await importEngine(name);
const { schema, first } = await readJson(paths.workload);
const parts = await readParts(paths.snapshot);

const start = performance.now();
const engine = await adapter.open(parts, schema);
const answer = await engine.search(first);
const ms = performance.now() - start;

await writeJson(paths.reopened, { ms, answer: summarize(answer) });
