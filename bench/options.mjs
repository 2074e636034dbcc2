import { InvalidArgumentError } from 'commander';

export const AISLE_ONLY_FROM = 1_000_000;
const SMALLEST_SIZE = 1_000;

export function parseSizes(text) {
  const sizes = text.split(',').map(Number);
  if (sizes.every((size) => Number.isInteger(size) && size >= SMALLEST_SIZE)) return sizes;
  throw new InvalidArgumentError(`Give whole numbers from ${SMALLEST_SIZE} up, such as 10000,100000.`);
}
