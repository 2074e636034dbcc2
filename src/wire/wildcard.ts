/** Whether a path fits a pattern in which `*` stands for any run of characters. It never backtracks. */
export function fitsPattern(path: string, pattern: string): boolean {
  if (!pattern.includes('*')) return path === pattern;
  const parts = pattern.split('*');
  const last = parts.pop()!;
  let at = 0;
  for (const [index, part] of parts.entries()) {
    const found = path.indexOf(part, at);
    if (found < 0 || (index === 0 && found > 0)) return false;
    at = found + part.length;
  }
  return path.length - last.length >= at && path.endsWith(last);
}
