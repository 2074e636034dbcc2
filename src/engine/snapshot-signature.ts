export const SIGNATURE = [0x41, 0x49, 0x53, 0x4c, 0x45, 0x00];

/** Whether bytes start as a snapshot does: "AISLE" and a zero, which no text has. */
export function isSnapshot(bytes: Uint8Array): boolean {
  return SIGNATURE.every((byte, index) => bytes[index] === byte);
}
