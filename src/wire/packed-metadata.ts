/** Reads `id##7~~name##Ann`. A lone value is both the id and the name. Null when there is no id. */
export function unpackMetadata(packed: string): Record<string, string> | null {
  const entries = packed.split('~~').map((part, index): [string, string] => {
    const split = part.indexOf('##');
    return split < 0 ? [String(index), part] : [part.slice(0, split), part.slice(split + 2)];
  });
  const only = entries.length === 1 ? entries[0]?.[1] : undefined;
  if (only !== undefined) return { id: only, name: only };
  const values = Object.fromEntries(entries);
  return values.id === undefined ? null : values;
}
