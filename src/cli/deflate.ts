import { constants, deflateRawSync } from 'node:zlib';
import type { Deflate } from '../engine/index.js';

/** Numbers seldom repeat in runs, and deflate better when it does not look for any. */
export const deflate: Deflate = (bytes, dictionary) => {
  const plain = deflateRawSync(bytes, { dictionary, level: 7 });
  const counted = deflateRawSync(bytes, { strategy: constants.Z_HUFFMAN_ONLY, memLevel: 9 });
  return counted.length < plain.length ? counted : plain;
};
