// Tells the names of prices apart, in the main European languages.
import type { Column } from '../table.js';
import { rankName } from './meanings.js';
import { anyWord, foldName, isCostName } from './privacy.js';

const PRICE = anyWord(`
  \\w*price\\d?, \\w*preis\\d?, \\w*prijs, prix, precios?\\d?, precio(venta|lista|unitario), preco, prezzo, preu, cena, fiyati?, \\w*pris,
  pret, hinta, rent, fare, tarifa?, pvp, pv (ht|ttc), vk( ?netto| ?brutto)?, valor (de )?(venda|venta|unitario), p venta`);
export const SELLING = anyWord(`
  sell(ing)?, retail, our, public, vk\\w*, verkauf\\w*, vente, pv, \\w*venta, pvp, publico, minorista, menudeo, venda, varejo,
  vendita, pubblico, verkoop\\w*, sprzedazy, detaliczna, satis`);
const ONLY_SELLING = /^(retail|sell|selling|venda|venta|vente|vendita|verkoop|verkauf|publico|pv|valor)$/;
export const WITH_TAX = anyWord(
  'gross, brutto, incl?, inkl, including, ttc, (con|com|c) iva, ivato, kdv dahil',
);

export function isNamedAsPrice({ name }: Pick<Column, 'name'>): boolean {
  return (
    PRICE.test(foldName(name)) || ONLY_SELLING.test(foldName(name)) || rankName(name, 'price') < Infinity
  );
}

/** Whether a table lists things for sale, where a directory or a data set does not. */
export function looksLikeShop(columns: Pick<Column, 'name'>[]): boolean {
  return columns.some(
    (column) =>
      isNamedAsPrice(column) ||
      isCostName(column.name) ||
      (['sku', 'stock', 'ean'] as const).some((meaning) => rankName(column.name, meaning) < Infinity),
  );
}
