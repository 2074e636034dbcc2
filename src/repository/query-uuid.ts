const PREFIX = Math.random().toString(36).slice(2);
let count = 0;

/** `crypto.randomUUID` is missing on plain HTTP pages. */
export const createQueryUuid = () => `${PREFIX}-${++count}`;
