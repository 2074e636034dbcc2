const UNSEEN = /[\u00ad\u200b\u2060\ufeff]/g;
/** Wide and narrow letters, and ligatures. The rest of NFKC would make 10² into 102. */
const COMPATIBLE = /[\ufb00-\ufb06\uff00-\uffef]+/g;

const METRIC_UNIT = '(?:wh?|va?|ah?|hz|pa|nm?|j|ω|ohms?|bar|[mglsfht])';
/** The letters of a unit whose case says which unit it is. The lookarounds hold the rest of it. */
const TELLING_LETTER = new RegExp(
  [
    // Milli or mega, pico or peta.
    `(?<=^|\\d ?)[mp](?=(?:${METRIC_UNIT}|b)(?!\\p{L}))`,
    // Bits or bytes.
    '(?<=(?:^|\\d ?)[kmgt]i?)b(?=(?:ps)?(?!\\p{L}))',
    // 5 m or 5 M, 4 g or 4G.
    '(?<=\\d ?)[bghkmst](?!\\p{L})',
  ].join('|'),
  'giu',
);

/** What values share that differ only by case, Unicode form or spaces. Units such as mW and MW stay apart. */
export function spellingKey(value: string, mayHoldUnits: boolean): string {
  const text = value
    .replace(UNSEEN, '')
    .replace(COMPATIBLE, (letters) => letters.normalize('NFKC'))
    .normalize()
    .replace(/\s+/g, ' ')
    .trim();
  const units = mayHoldUnits ? (text.match(TELLING_LETTER)?.join('') ?? '') : '';
  // Capitals make one letter of σ and ς, and of i and the Turkish ı.
  return `${text.toUpperCase().replace(/İ|I\u0307/g, 'I')}\n${units}`;
}
