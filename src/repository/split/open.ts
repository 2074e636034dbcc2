// What a worker loads once it meets an index in pieces.
export { unpackHead, withoutGzip } from './head.js';
export { SplitHandler } from './split-handler.js';
