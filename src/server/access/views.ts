// A site's or a B2B group's view of an index is an index of its own, so its prices filter, count and sort.
import { InvalidTokenError, ResourceNotAvailableError } from '../../wire/errors.js';
import { isObject } from '../../wire/json.js';
import { readQuery, type CheckedQuery } from '../../wire/read-query.js';
import type { CheckedToken } from '../../wire/token.js';
import type { IndexJson, QueryJson } from '../../wire/types.js';
import type { Handler } from '../../repository/messages.js';

export const viewOf = (index: string, site?: string, group?: string): string =>
  index + (site === undefined ? '' : `@site=${site}`) + (group === undefined ? '' : `@group=${group}`);

const isView = (index: string) => /@(site|group)=/.test(index);

/** A group's view is open only to its own tokens, through the plain name, and to those that list it. */
export function reaches(token: CheckedToken | undefined, index: string): boolean {
  if (!token || token.indices.some(({ id }) => id === index)) return true;
  return token.indices.length === 0 && !index.includes('@group=');
}

export function checkReach(token: CheckedToken | undefined, ids: string): void {
  const barred = ids === '*' ? undefined : ids.split(',').find((id) => !reaches(token, id));
  if (barred !== undefined) throw new InvalidTokenError(`This token may not use the index "${barred}".`);
}

export class Views {
  constructor(
    private readonly handler: Handler,
    private readonly token: CheckedToken | undefined,
  ) {}

  /** The indices that `a`, `a,b` or `*` means to this token. */
  async list(ids: string): Promise<string[]> {
    checkReach(this.token, ids);
    if (ids !== '*') return ids.split(',');
    const all = (await this.handler.handle({ type: 'GetIndices', index: ids })) as IndexJson[];
    return all.map(({ uuid }) => uuid.id).filter((id) => !isView(id) && reaches(this.token, id));
  }

  /** The query with each of its parts aimed at the views that the token and the site call for. */
  async aim(json: QueryJson, index: string, checked?: CheckedQuery): Promise<QueryJson> {
    const isSimple = isObject(json) && !json.subqueries && !json.index_uuid;
    const query = checked ?? (isSimple ? undefined : readQuery(json));
    const ids = query?.indexId ?? index;
    if (query?.subqueries.length) {
      const given = Object.values(json.subqueries!);
      const aimed = query.subqueries.map(
        async (one, at) => [one.name, await this.aim(given[at]!, ids, one)] as const,
      );
      return { ...json, subqueries: Object.fromEntries(await Promise.all(aimed)) };
    }
    const { site } = json.metadata ?? {};
    const listed = await this.list(ids);
    if (listed.length === 0) throw new ResourceNotAvailableError('There is no index to search.');
    const views = await Promise.all(
      listed.map((id) => this.#choose(id, typeof site === 'string' ? site : '')),
    );
    return views.join() === index && isSimple && !checked
      ? json
      : { ...json, index_uuid: { id: views.join() } };
  }

  async #choose(index: string, asked: string): Promise<string> {
    const site = /^[^,*@]+$/.test(asked) ? asked : undefined;
    const group = this.token?.metadata.user_group || undefined;
    for (const view of new Set([
      viewOf(index, site, group),
      viewOf(index, site),
      viewOf(index, undefined, group),
    ]))
      if (view !== index && (await this.handler.handle({ type: 'CheckIndex', index: view }))) return view;
    return index;
  }
}
