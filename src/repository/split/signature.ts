/** "AISLE" and a one, where a snapshot has a zero. */
export const HEAD_SIGNATURE = [0x41, 0x49, 0x53, 0x4c, 0x45, 0x01];

export const isSplitHead = (bytes: Uint8Array): boolean =>
  HEAD_SIGNATURE.every((byte, at) => bytes[at] === byte);
