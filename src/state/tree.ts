export const PATH_SEPARATOR = ' > ';

/** For `A > B > C`, `A` and `A > B`. Imported trees name their nodes so. */
export function ancestorsOf(id: string): string[] {
  const names = id.split(PATH_SEPARATOR);
  return names.slice(1).map((_, index) => names.slice(0, index + 1).join(PATH_SEPARATOR));
}
