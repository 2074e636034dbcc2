import type { Column } from '../table.js';
import { IMAGE_ADDRESS, SERVER_PATH, WEB_ADDRESS } from '../values/links.js';
import { hasMeaning, rankName } from './meanings.js';
import { isNamedAsPrice, looksLikeShop } from './prices.js';
import { anyWord, foldName, isBareCost, isSupplierName, NOTE, privateKindOf } from './privacy.js';
import { sampleTexts, shareOf } from './values.js';

const EMAIL = /[\w.+-]@[\w-]+(\.[\w-]+)*\.[a-z]{2,}\b/i;
/** Those whom a shopper is meant to write to. */
const OWN_CONTACT = anyWord(`
  store, shop, branch, support, service, help, sales, enquir\\w+, inquir\\w+, booking, agent, agency, seller, manufacturer,
  responsible, tienda, magasin, boutique, filiale, kundenservice, hersteller\\w*, fabricante?, negozio, loja, winkel, sklep\\w*`);
const OTHER_PEOPLE = anyWord(`
  customer(?! (service|support|care)), client\\w*, kunden?, buyer, user, owner, manager, employee, staff, admin, personal,
  private, internal, by`);
/** These mean a margin or a cost only in a shop, and only above numbers. */
const MARGIN = anyWord(
  'margin, marge, margen, margem, margine, utilidad, beneficio, benefice, kar, aufschlag',
);
const PURCHASE =
  /^(purchase|buy|compra|achat|acquisto|kosten|wareneinsatz|trade|dealer)( (net|netto|gross|brutto|ht|ttc|eur|usd|gbp))?$/;
const OF_A_PAGE = /\b(top|bottom|left|right|page|print|error|mm|px)\b/;
const EDITOR = /\b(updated|modified|edited|approved) by\b/;
const PAID_FILE = /\bdownload\w*|\b(descarga|telechargement)\b/;
const FREE_FILE = /manual|sheet|brochure|sample|preview|demo|driver/;
const SHOP_TALK = anyWord(`
  internal, confidential, do not (publish|show|share|list|reorder), suppliers?, margin, mark ?up, wholesale, our cost, we pa(y|id),
  intern, lieferant\\w*, marge, fournisseur, proveedor, margen, fornitore, fornecedor, leverancier`);
const DOUBTFUL = /\b(internal|private|secret|token|e ?mail|salary|commission|customer (name|phone))\b/;

/** Judges each of a table's columns by its name and its own values. */
export class ColumnJudge {
  readonly #isShop: boolean;
  readonly #hasPrice: boolean;
  readonly #listsPlaces: boolean;

  constructor(columns: Column[]) {
    this.#isShop = looksLikeShop(columns);
    // Beside a price, even one that is omitted or unreadable, a cost is what the shop pays.
    this.#hasPrice = columns.some(isNamedAsPrice);
    this.#listsPlaces = columns.some(
      ({ name }) =>
        rankName(name, 'latitude') < Infinity ||
        /^(street )?address\b|^(store|shop|branch|seller|agent|agency)( name)?$/.test(foldName(name)),
    );
  }

  /** What kind of private data a column seems to hold, if any. */
  privateKindOf(column: Column): string | undefined {
    if (isBareCost(column.name) && !this.#hasPrice) return undefined;
    const kind = privateKindOf(column.name);
    // A directory of suppliers is about them. Their addresses are judged like any others.
    if (kind && (kind !== 'supplier data' || this.#isShop)) return kind;

    const name = foldName(column.name);
    const texts = sampleTexts(column, 200).map((text) => text.slice(0, 2000));
    const isKnown = hasMeaning(column.name);
    if (shareOf(texts, (text) => SERVER_PATH.test(text)) > (isKnown ? 0.5 : 0.02)) return 'server paths';
    if (isKnown) return undefined;
    if (shareOf(texts, holdsEmail) > 0.1 && !this.#isOwnContact(column, name)) return 'e-mail addresses';
    if (!this.#isShop) return undefined;
    const holdsAmounts = shareOf(texts, (text) => /^\P{L}+( ?[A-Z]{3})?$/u.test(text)) > 0.8;
    if (holdsAmounts && MARGIN.test(name) && !OF_A_PAGE.test(name)) return 'a margin';
    if (holdsAmounts && this.#hasPrice && PURCHASE.test(name)) return 'a cost';
    if (EDITOR.test(name)) return 'names of staff';
    if (PAID_FILE.test(name) && !FREE_FILE.test(name) && texts.some((text) => WEB_ADDRESS.test(text)))
      return 'addresses of paid downloads';
    return NOTE.test(name) && shareOf(texts, (text) => SHOP_TALK.test(foldName(text))) > 0.05
      ? 'internal notes'
      : undefined;
  }

  /** Why a column that is published deserves a second look. */
  doubtAbout(column: Column): string | undefined {
    const name = foldName(column.name);
    const isNote = this.#isShop && NOTE.exec(name)?.[0] === name;
    return isNote ||
      isBareCost(name) ||
      (DOUBTFUL.test(name) && !/\b(memory|storage|diameter|dimensions?)\b/.test(name))
      ? 'may not be meant for the public'
      : undefined;
  }

  #isOwnContact(column: Column, name: string): boolean {
    if (OTHER_PEOPLE.test(name) || isSupplierName(column.name)) return false;
    const isOneForAll = column.cells.length === 1 && column.filled > 1;
    return OWN_CONTACT.test(name) || !this.#isShop || this.#listsPlaces || isOneForAll;
  }
}

/** `mug@2x.png` and `https://example.com/@shop.name` are not addresses to write to. */
function holdsEmail(text: string): boolean {
  return EMAIL.test(text) && !IMAGE_ADDRESS.test(text) && !WEB_ADDRESS.test(text);
}
