// A snapshot is a list of byte arrays. Peers save JSON, in parts, because a string's length is limited.

export const encodeJson = (value) => Buffer.from(JSON.stringify(value));
export const decodeJson = (bytes) => JSON.parse(bytes.toString());
