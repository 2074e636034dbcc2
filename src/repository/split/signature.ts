import { isSnapshot } from '../../engine/index.js';

/** "AISLE" and a one, where a snapshot has a zero. */
export const HEAD_SIGNATURE = [0x41, 0x49, 0x53, 0x4c, 0x45, 0x01];

export const isSplitHead = (bytes: Uint8Array): boolean =>
  HEAD_SIGNATURE.every((byte, at) => bytes[at] === byte);

export const isBuilt = (bytes: Uint8Array): boolean => isSnapshot(bytes) || isSplitHead(bytes);

/** Why a head is of no use without its address, and what to do. */
export const HEAD_ALONE =
  "This is the head of a split index, whose items are in the files beside it. Serve the folder and give the head's URL as the `catalog` of a WorkerRepository, or make a single file with `aisle build -o`.";
