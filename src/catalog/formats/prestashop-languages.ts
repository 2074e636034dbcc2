// PrestaShop's import goes by the order of columns, so people head them as their back office labels them.
import { Header } from './shop-row.js';

/** For each English key, its labels in Polish, French, Spanish, Italian, German and Portuguese, as keys. */
const LABELS = Object.entries({
  active01: /^(aktywny|actif|activo|attivo|aktiv|ativo)(0|$)/,
  name: /^(nazwa|nom|nombre|nome)$/,
  categoriesxyz: /^[ck]ategor\w+xyz$/,
  pricetaxincluded:
    /^(cena|prix|precio|prezzo|preis|preco|brutto).*(brutto|ttc|incl|inkl|coniva|comiva)|^bruttopreis$/,
  pricetaxexcluded:
    /^(cena|prix|precio|prezzo|preis|preco).*(netto|ht$|e[xs][ck]l|siniva|semiva|ohne)|^nettopreis$/,
  discountamount:
    /^(wartoscrabatu|montantdelaremise|(valor|importe)del?descuento|importosconto|rabattbetrag)$/,
  discountpercent:
    /^(procentrabatu|pourcentagede(la)?(remise|reduction)|porcentajededescuento|percentuale(di)?sconto)$/,
  discountfrom: /^(rabatod|reductiondu?e?aaaa|descuentodesde|scontodal?aaaa|rabatt(von|ab))/,
  discountto: /^(rabatdo|reductiona|descuentohasta|sconto(fino)?al?aaaa|rabattbis)/,
  reference: /^(indeks|(no?de)?referencian?o?|riferimento|artikelnr|artikelnummer)$/,
  brand: /^(marka|producent|marque|fabricante?|marca|produttore|marke|hersteller)$/,
  ean13: /ean13$/,
  quantity: /^(ilosc|quantite|cantidad|quantita|menge|quantidade)$/,
  visibility: /^(widocznosc|visibilite|visibilidade?|visibilita|sichtbarkeit)$/,
  summary: /^(podsumowanie|krotkiopis|recapitulatif|resumen?|descriptioncourte|riepilogo|kurzbeschreibung)$/,
  description: /^(opis|descripcion|descrizione|beschreibung|descricao)$/,
  tagsxyz: /^(tagi?|motscles|etiquetas)xyz$/,
  availablefororder:
    /^(dostepnedozamowienia|disponiblealacommande|disponibleparapedidos|disponibileper|bestellbar)/,
  showprice: /^(pokazcene|afficherleprix|mostrarprec|mostra(il)?prezzo|preisanzeigen)/,
  imageurlsxyz: /url.*xyz$/,
  feature: /^(cecha|caracteristi(que|ca)s?|caratteristica|eigenschaft)(nazwa|nom|name)/,
  condition: /^(stan|etat|condicion|condizione|zustand)$/,
});

export function translatePrestaShop({ names, keys }: Header): Header {
  return new Header(
    names,
    keys.map((key) => LABELS.find(([, labels]) => labels.test(key))?.[0] ?? key),
  );
}
