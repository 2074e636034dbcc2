import { Index } from 'flexsearch';
import { decodeJson, encodeJson } from './json-parts.mjs';
import { refine } from './loop.mjs';

export { shareValues as prepare } from './loop.mjs';

// Three ranks, as in its performance preset, take a third less memory than the default nine.
// Merging doubled letters, which is the default, would find other items than the rest do.
const createIndex = () => new Index({ tokenize: 'forward', resolution: 3, encoder: { dedupe: false } });

function wrap(index, rows, schema) {
  function match({ text, typos }) {
    if (!text) return rows;
    return index.search(text, { limit: rows.length, suggest: Boolean(typos) }).map((id) => rows[id - 1]);
  }
  return {
    search: (request) => refine(schema, match(request), request),
    save() {
      const parts = [encodeJson(rows)];
      index.export((key, data) => void parts.push(Buffer.from(key), Buffer.from(data)));
      return parts;
    },
  };
}

export function build(rows, schema) {
  // One index lets the words lie in different fields. It ranks by position, so the title goes first.
  const index = createIndex();
  for (const row of rows) index.add(row.id, schema.text.map((field) => row[field]).join(' '));
  return wrap(index, rows, schema);
}

export function open([rows, ...parts], schema) {
  const index = createIndex();
  for (let i = 0; i < parts.length; i += 2) index.import(parts[i].toString(), parts[i + 1].toString());
  return wrap(index, decodeJson(rows), schema);
}
