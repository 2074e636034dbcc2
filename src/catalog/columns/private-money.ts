// Finds costs and margins under names that no list holds, by how their values relate to the price.
import type { Column, Table } from '../table.js';
import { parseNumber, type Decimal } from '../values/numbers.js';
import { currencyOfName } from './find-meanings.js';
import { isNamedAsPrice, SELLING, WITH_TAX } from './prices.js';
import { anyWord, foldName } from './privacy.js';
import { sampleTexts, shareOf } from './values.js';

const SAMPLED_ROWS = 500;

/** Amounts below the price that are meant for shoppers. */
const FOR_SHOPPERS = anyWord(`
  sales?\\w*, special\\w*, offer\\w*, promo\\w*, deal, discount\\w*, reduced, clearance, saving\\w*, save, coupon, final, current, actual, now, new,
  old, was, previous, original, regular, list, msrp, rrp, map, \\w*aktion\\w*, angebot\\w*, sonder\\w*, rabat\\w*, ofertas?, rebaj\\w+, descuento, dto,
  desconto, solde\\w*, remise\\w*, reduit, scont\\w+, offerta, aanbieding\\w*, actie\\w*, korting, indirim\\w*, tilbud\\w*, rea, kampanj\\w*, akcni,
  member\\w*, club\\w*, loyalty, vip, prime, subscri\\w+, student\\w*, child\\w*, kids?, senior, mitglied\\w*, socios?, soci, adherents?, membres?, leden\\w*,
  net, net[ao], \\w*netto\\w*, netprice, ht, ex, excl?, exkl, excluding, before, without, ohne, (sin|sem|senza|s) iva, imponibile, haric, subtotal,
  \\w*tax\\w*, vat, gst, mwst, ust, iva, tva, btw, kdv, duty, deposit, pfand, fees?, shipping, delivery, postage, freight, versand\\w*, envio, frete, livraison,
  per, pro, par, por, unit price, grundpreis, min\\w*, from, low\\w*, start\\w*, ab, desde, median, average, avg, used, bid, open, close,
  month\\w*, week\\w*, daily, night\\w*, rent\\w*, instal\\w+, cuotas?, parcelas?, cash, card, contado, efectivo, transfer\\w*, pix, a vista, web, online,
  small, medium, half, glass, points?, dollars?, dolar(es)?, euros?, pounds?, pesos, formatted, display`);
const MEASURE = anyWord(`
  \\w*weight, \\w*gewicht, poids, peso, waga, agirlik, vikt, length, width, height, depth, diameter, \\w*(lange|laenge|breite|hohe|hoehe|tiefe),
  longueur, largeur, hauteur, profondeur, largo, ancho, alto, altura, largura, comprimento, lunghezza, larghezza, altezza, lengte, breedte, hoogte,
  size, grosse, taille, talla, volumen?, capacity, inhalt, area, power, watts?,
  volt\\w*, amps?, leistung, thickness, inhoud, contenance, capacidade?, litres?, liters?, kg, g, lbs?, oz, ml, l, cm, mm, m2, in, inch(es)?, gb, mah, hp, kw,
  qty, quantity, count, pieces, pages, units, stock, menge, anzahl, bestand, cantidad, quantite, quantidade, quantita, aantal, ilosc, adet,
  rating, score, age, year, hours?, minutes, days, duration, abv, alcohol, calories, id, no, number, code`);

type Amounts = (number | undefined)[];

/** The columns' numbers in rows from all parts of the table. */
function sampleAmounts(table: Table, columns: Column[], decimal: Decimal): Map<Column, Amounts> {
  const amounts = new Map(columns.map((column) => [column, [] as Amounts]));
  const count = Math.min(table.rowCount, SAMPLED_ROWS);
  for (let at = 0; at < count; at++) {
    table.forEachCell(Math.floor((at * table.rowCount) / count), (index, code) => {
      const column = table.columns[index]!;
      const list = amounts.get(column);
      const cell = column.cells[code];
      if (!list || typeof cell === 'object') return;
      const written = parseNumber(String(cell).replace(/\s*%$/, ''));
      const value = (decimal === ',' && typeof cell === 'string' && written?.commaValue) || written?.value;
      if (value !== undefined && value > 0) list[at] = value;
    });
  }
  return amounts;
}

const mean = (values: number[]) => values.reduce((sum, value) => sum + value, 0) / values.length;

function variance(values: number[]): number {
  const middle = mean(values);
  return mean(values.map((value) => (value - middle) ** 2));
}

const writtenCurrency = (column: Column) =>
  sampleTexts(column, 20)
    .map((text) => parseNumber(text)?.currency)
    .find((currency) => currency !== undefined);

function isInAnotherCurrency(column: Column, price: Column): boolean {
  const own = currencyOfName(price) ?? writtenCurrency(price);
  const other = currencyOfName(column) ?? (own === undefined ? undefined : writtenCurrency(column));
  return other !== undefined && other !== own;
}

/** The less a column looks like money, the more closely it must follow the price. */
function followsFromBelow(column: Column, amounts: Amounts, prices: Amounts): boolean {
  const pairs = amounts.flatMap((amount, at) =>
    amount && prices[at] ? [[amount, prices[at]] as const] : [],
  );
  // An amount that most rows lack is more likely an offer.
  if (pairs.length * 2 < prices.filter(Boolean).length) return false;
  if (shareOf(pairs, ([amount, price]) => amount < price) < 0.85) return false;
  const ratios = pairs.map(([amount, price]) => Math.log(amount / price));
  const usualRatio = Math.exp(mean(ratios));
  if (isNamedAsPrice(column) || writtenCurrency(column) !== undefined) return usualRatio > 0.1;

  const [ofAmounts, ofPrices] = [0, 1].map((side) => variance(pairs.map((pair) => Math.log(pair[side]!))));
  const correlation = (ofAmounts! + ofPrices! - variance(ratios)) / (2 * Math.sqrt(ofAmounts! * ofPrices!));
  if (usualRatio < 0.15 || !Number.isFinite(correlation)) return false;
  const scatter = Math.sqrt(variance(ratios));
  const hasCents = shareOf(sampleTexts(column, 50), (text) => /[.,]\d{2,4}$/.test(text)) >= 0.5;
  return hasCents
    ? correlation > 0.75 && scatter < 0.45
    : pairs.length >= 4 && correlation > 0.93 && scatter < 0.25;
}

const MARGINS: ((price: number, cost: number) => number)[] = [
  (price, cost) => price - cost,
  (price, cost) => (price - cost) / price,
  (price, cost) => (price - cost) / cost,
  (price, cost) => price / cost,
];

/** Whether the amounts are worked out from price and cost, and so give the cost away. */
function isDerivedFromCost(amounts: Amounts, prices: Amounts, costs: Amounts): boolean {
  const rows = amounts.flatMap((amount, at) => (amount && prices[at] && costs[at] ? at : []));
  const fits = (margin: (typeof MARGINS)[number], scale: number) =>
    shareOf(rows, (at) => Math.abs((margin(prices[at]!, costs[at]!) * scale) / amounts[at]! - 1) < 0.025) >
    0.8;
  // The value of the stock is its cost times a count.
  const isMultiple = (at: number) => {
    const times = amounts[at]! / costs[at]!;
    return !Number.isInteger(costs[at]) && times > 0.5 && Math.abs(times - Math.round(times)) < 1e-4;
  };
  const isStockValue = rows.filter(isMultiple).length > Math.max(1, rows.length * 0.6);
  return isStockValue || (rows.length > 1 && MARGINS.some((margin) => fits(margin, 1) || fits(margin, 100)));
}

/** Whether one of the other columns is likely the price that a cost stays below. */
export function hasPriceAbove(table: Table, cost: Column, others: Column[], decimal: Decimal): boolean {
  const unmeasured = others.filter(({ name }) => !MEASURE.test(foldName(name)));
  const amounts = sampleAmounts(table, [cost, ...unmeasured], decimal);
  return unmeasured.some(
    (other) =>
      followsFromBelow(cost, amounts.get(cost)!, amounts.get(other)!) && !isInAnotherCurrency(other, cost),
  );
}

interface MoneyColumns {
  price: Column;
  /** Those already known to be costs. */
  costs: Column[];
  /** Those with no meaning, which are about to be published. */
  others: Column[];
}

/** The columns among `others` that hold a cost or a margin, each with which it is. */
export function findPrivateMoney(
  table: Table,
  { price, costs, others }: MoneyColumns,
  decimal: Decimal,
): Map<Column, string> {
  const suspects = others.filter(({ name }) =>
    [FOR_SHOPPERS, SELLING, WITH_TAX, MEASURE].every((words) => !words.test(foldName(name))),
  );
  const amounts = sampleAmounts(table, [price, ...costs, ...suspects], decimal);
  const prices = amounts.get(price)!;
  const found = new Map<Column, string>();
  for (const column of suspects) {
    if (followsFromBelow(column, amounts.get(column)!, prices) && !isInAnotherCurrency(column, price))
      found.set(column, 'a cost, as it follows the price from below');
  }
  const allCosts = [...costs, ...found.keys()];
  for (const column of suspects) {
    if (
      !found.has(column) &&
      allCosts.some((cost) => isDerivedFromCost(amounts.get(column)!, prices, amounts.get(cost)!))
    )
      found.set(column, 'a figure worked out from a cost');
  }
  return found;
}
