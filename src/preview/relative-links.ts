import type { Plugin } from '../repository/plugins.js';
import { isObject, mapValues } from '../wire/json.js';
import { isRelativeLink, resolveLink } from '../wire/links.js';

const FIELD_MAPS = /^(indexed_|searchable_)?metadata$/;

/** A relative link means a page of the shop's own site. A preview leads there if it has the address, or else nowhere. */
export function mendRelativeLinks(baseUrl?: string): Plugin {
  function mend(value: unknown, key = ''): unknown {
    if (Array.isArray(value)) return value.map((inner) => mend(inner));
    if (!isObject(value)) return value;
    if (!FIELD_MAPS.test(key)) return mapValues(value, mend);
    const { url, ...others } = value;
    if (typeof url !== 'string' || !isRelativeLink(url)) return value;
    return baseUrl === undefined ? others : { ...others, url: resolveLink(url, baseUrl) };
  }
  return {
    name: 'mend relative links',
    subscribes: ['Query'],
    execute: async (message, next) => mend(await next(message)),
  };
}
