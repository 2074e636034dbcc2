import { gzipSync } from 'node:zlib';

export const gzipSize = (content) => gzipSync(content, { level: 9 }).length;
