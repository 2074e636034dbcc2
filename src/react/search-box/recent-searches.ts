const KEY = 'aisle:recent';
const KEPT = 5;

// Storage may be forbidden, full or hold anything. The box then simply has no memory.

export function readRecent(): string[] {
  try {
    const stored: unknown = JSON.parse(localStorage.getItem(KEY) ?? '[]');
    return Array.isArray(stored) ? stored.filter((text) => typeof text === 'string').slice(0, KEPT) : [];
  } catch {
    return [];
  }
}

export function writeRecent(texts: string[]): string[] {
  const kept = texts.slice(0, KEPT);
  try {
    if (kept.length > 0) localStorage.setItem(KEY, JSON.stringify(kept));
    else localStorage.removeItem(KEY);
  } catch {
    return [];
  }
  return kept;
}

export function addRecent(text: string): string[] {
  const others = readRecent().filter((other) => other.toLowerCase() !== text.toLowerCase());
  return writeRecent([text, ...others]);
}
