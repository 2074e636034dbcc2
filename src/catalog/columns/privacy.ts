// What a column's name says about it, in the main European languages. Names are matched as `plainName` gives them.
import { plainName } from './names.js';

/** A pattern for any of these whole words or phrases, which are parted by commas. */
export function anyWord(words: string): RegExp {
  return new RegExp(`\\b(${words.trim().split(/,\s+/).join('|')})\\b`);
}

const COST = anyWord(`
  \\w*costs?, cost(price|per|unit|each|value|amount|usd|eur|gbp)\\w*, cogs, (precio|preco|prezzo)?(cost[eo]|custo)s?, couts?,
  (purchase|purchasing|buying|buy|bought|acquisition|landed|factory|vendor|fob) ?(price|rate|amount), (stock|inventory) value,
  ek, ek(preis|netto|brutto)\\w*, (netto|brutto)ek, einkaufs?(preis\\w*|wert|netto)?, einstand\\w*, bezugspreis, selbstkosten, stuckkosten, lagerwert,
  (prix|px|tarif|valeur) ?(\\w+ )?(d ?)?achats?, prix de revient, pa (ht|ttc), pamp,
  (precio|preco|valor|preu|p|pr|vlr|vl) ?(\\w+ )?(de )?compra, (prezzo|p) ?(di |d )?acquisto, inkoop\\w*, kostprijs,
  (cena )?zakupu, koszt, alis( ?fiyat\\w*)?, maliyet\\w*, inkops?pris, innkjopspris, indkobspris, kostpris, ostohinta,
  nakupn[ia] cena, pret (de )?achizitie, beszerzesi ar`);
/** What a shopper pays or compares is no secret. */
const PUBLIC_COST = anyWord(`
  (shipping|delivery|postage|freight|running|energy|living|mana|monthly|annual)(costs?)?, low ?cost, envio, entrega, frete,
  livraison, port, spedizione, wysylki, dostawy, kargo`);
const TRADE_PRICE = anyWord(`
  wholesale\\w*, (dealer|trade|reseller|distributor|b2b) ?price, mayorista, mayoreo, (por|x) mayor, atacado, revend\\w+,
  ingrosso, (prix|tarif) (de )?gros, grossiste, (gross?handels|handler|haendler)preis, groothandels?prijs, hurtowa, toptan, bayi`);
const MARGIN = anyWord(`
  (gross|net)?profit, mark ?up, ganancias?, lucro, gewinn\\w*, deckungsbeitrag, rohertrag, handelsspanne, ricarico, winst\\w*,
  zysk, narzut, marza, kar (marji|orani), taux de (marge|marque)`);
/** Pages and printers have margins too. */
const BARE_MARGIN =
  /^((gross|net|unit|sales|retail|target|brutto|netto) ?)?(margin|marge|margen|margem|margine|marginal)( (percent|percentage|pct|rate|amount|value|brut[aeo]|net[ao]|nette|ht|eur|usd|gbp))?$/;
const SECRET = anyWord(`
  password, passwort, contrasena, mot de passe, senha, wachtwoord, (api|secret|licen[cs]e|access) ?(key|token)s?`);
export const NOTE = anyWord(`
  notes?, comments?, remarks?, memo, notas?, comentarios?, observa\\w+, commentaires?, remarques?, notiz(en)?, bemerkung(en)?,
  anmerkung(en)?, kommentare?, vermerk, hinweis, comment[io], annotazioni, notities?, opmerking(en)?, uwagi, notatk[ai], not(lar|u)?`);
const INTERNAL = anyWord(`
  internal, private, admin, staff, purchase, buyer, intern([aeo]s?|er)?, privad[ao]s?, privees?, riservat[ae], wewnetrzn[aey], dahili`);
const ONLY_INTERNAL =
  /^(internal|intern|internal (use|info)( only)?)$|\b(confidential|vertraulich|confidentiel|confidencial)\b/;
const SUPPLIER = anyWord(`
  supplier\\w*, (vendor|provider) (sku|code|id|contact|phone|e ?mail), \\w*lieferant\\w*, fournisseurs?, proveedor(es)?,
  proveidor, fornitor[ei], fornecedor(es)?, leverancier\\w*, dostawc[ay], tedarikci\\w*, leverantor, leverandor, dodavatel, furnizor`);

/** Polish and Turkish letters that have no accent to take off. */
export const foldName = (name: string) =>
  plainName(name).replaceAll('ł', 'l').replaceAll('ı', 'i').replaceAll('ø', 'o').replaceAll('ß', 'ss');

export const isCostName = (name: string) => COST.test(foldName(name)) && !PUBLIC_COST.test(foldName(name));

/** With no price beside it, a column that is only called "cost" is what the shopper pays. */
export const isBareCost = (name: string) => /^(cost[eo]?|custo|cout|koszt)( \w{3})?$/.test(foldName(name));

export const isSupplierName = (name: string) => SUPPLIER.test(foldName(name));

/** What kind of private data a name announces, if any. */
export function privateKindOf(name: string): string | undefined {
  const plain = foldName(name);
  if (isCostName(name)) return 'a cost';
  if (TRADE_PRICE.test(plain)) return 'a trade price';
  if (MARGIN.test(plain) && !/\b(non|for) profit\b|\blanguage\b/.test(plain)) return 'a margin';
  if (BARE_MARGIN.test(foldName(name.replace(/.*\.(?=\S)/, '')))) return 'a margin';
  if (SECRET.test(plain)) return 'a secret';
  if ((NOTE.test(plain) && INTERNAL.test(plain)) || ONLY_INTERNAL.test(plain)) return 'internal notes';
  return SUPPLIER.test(plain) ? 'supplier data' : undefined;
}

/** Whether a column's name says that it is the shop's own business. Such columns are left out. */
export function isPrivateName(name: string): boolean {
  return privateKindOf(name) !== undefined;
}
