// Only codes in common use: the full list holds words such as ALL, TOP and CUP.
const CODES = new Set(
  `USD EUR GBP JPY CNY CAD AUD NZD CHF SEK NOK DKK ISK PLN CZK HUF RON BGN RUB UAH TRY ILS AED SAR EGP MAD ZAR NGN
   KES INR PKR BDT IDR MYR SGD THB VND PHP HKD TWD KRW MXN BRL ARS CLP COP PEN UYU`.split(/\s+/),
);

/** An empty code marks a sign that several currencies share. */
const SIGNS = new Map(
  Object.entries({
    $: 'USD',
    US$: 'USD',
    C$: 'CAD',
    CA$: 'CAD',
    A$: 'AUD',
    AU$: 'AUD',
    NZ$: 'NZD',
    HK$: 'HKD',
    MX$: 'MXN',
    R$: 'BRL',
    '€': 'EUR',
    '£': 'GBP',
    '¥': 'JPY',
    円: 'JPY',
    '₹': 'INR',
    '₩': 'KRW',
    '₺': 'TRY',
    '₽': 'RUB',
    '₴': 'UAH',
    '₪': 'ILS',
    '₫': 'VND',
    '₱': 'PHP',
    '฿': 'THB',
    zł: 'PLN',
    Kč: 'CZK',
    'Fr.': 'CHF',
    kr: '',
    'kr.': '',
  }),
);

/** The ISO 4217 code for a code or a sign; `''` for money of no certain currency. */
export function currencyOf(mark: string): string | undefined {
  const plain = mark.normalize('NFKC');
  const code = plain.replace(/\.$/, '');
  return CODES.has(code) ? code : SIGNS.get(plain);
}

/** The currency that a column's name gives, as in `USD_MSRP` or `Price (€)`. */
export function currencyInName(name: string, words: string[]): string | undefined {
  const code = words.map((word) => word.toUpperCase()).find((word) => CODES.has(word));
  return code ?? currencyOf(/\p{Sc}/u.exec(name)?.[0] ?? '');
}
