import { createHmac, timingSafeEqual } from 'node:crypto';
import type { CheckedToken } from '../../wire/token.js';

/** A secured key is base64 of a signature in hex, and the query string that it signs. */
export async function openSecuredKey(
  secret: string,
  listParents: () => Promise<CheckedToken[]>,
): Promise<{ parent: CheckedToken; restrictions: string } | undefined> {
  const [, signature, restrictions = ''] =
    /^([\da-f]{64})(.*)$/s.exec(Buffer.from(secret, 'base64').toString()) ?? [];
  if (!signature) return undefined;
  const parent = (await listParents()).find(({ uuid }) =>
    timingSafeEqual(
      createHmac('sha256', uuid.id).update(restrictions).digest(),
      Buffer.from(signature, 'hex'),
    ),
  );
  return parent && { parent, restrictions };
}
