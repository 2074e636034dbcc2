// The script tag's `shop-talk.ts`: an English shop does not download how others talk.
import { shopTalk as en } from './en-talk.js';
import type * as Whole from './shop-talk.js';

/** A search waits this long, and then does with its language's grammar alone. */
const PATIENCE_MS = 2500;
const RETRY_MS = 30_000;

export const SHOP_TALK: typeof Whole.SHOP_TALK = { en };
let loading: Promise<unknown> | undefined;

export const loadShopTalk: typeof Whole.loadShopTalk = async (code) => {
  if (Object.hasOwn(SHOP_TALK, code)) return;
  await (loading ??= Promise.race([
    import('./shop-talk.js').then(
      (whole) => Object.assign(SHOP_TALK, whole.SHOP_TALK),
      () => setTimeout(() => (loading = undefined), RETRY_MS),
    ),
    new Promise((resolve) => setTimeout(resolve, PATIENCE_MS)),
  ]));
};
