import { shopTalk as en } from './en.js';
import type { ShopTalk } from './rules.js';

/** By language code. */
export const SHOP_TALK: Record<string, ShopTalk> = { en };
