import type { UuidJson } from './types.js';

export const composeUuid = ({ id, type }: UuidJson): string => `${id}~${type}`;
