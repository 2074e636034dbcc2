const NOT_ASCII = /[^\0-\x7f]/;

/** Latin, Greek and Cyrillic accents, Hebrew and Arabic vowel points, and invisible formatting. */
const DROPPED =
  /[\u0300-\u036f]|[\u1ab0-\u1aff]|[\u1dc0-\u1dff]|[\u0591-\u05bd]|[\u05bf-\u05c7]|[\u064b-\u065f]|[\ufe00-\ufe0f]|\u0640|\u0670|\p{Cf}/gu;

/** Letters that Unicode does not decompose. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ŧ: 't',
  ŋ: 'n',
  ə: 'e',
  ı: 'i',
  ς: 'σ',
  // Arabic and Persian keyboards give different letters for what reads the same.
  ی: 'ي',
  ى: 'ي',
  ک: 'ك',
  ة: 'ه',
  ۀ: 'ه',
  ە: 'ه',
  ٱ: 'ا',
};
const REPLACED = /[ßæœøłđðþħŧŋəıςیىکةۀەٱァ-ヶ]/g;
/** Arabic and Persian digits. Both runs start at a multiple of 16. */
const EASTERN_DIGIT = /[\u0660-\u0669\u06f0-\u06f9]/g;
const KATAKANA_TO_HIRAGANA = 0x60;

/**
 * Lower case with no accents or ligatures. The result never depends on a locale:
 * Turkish İ, I, ı and i all become i.
 */
export function fold(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(DROPPED, '')
    .normalize('NFC')
    .replace(EASTERN_DIGIT, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(
      REPLACED,
      (letter) => PLAIN_LETTERS[letter] ?? String.fromCharCode(letter.charCodeAt(0) - KATAKANA_TO_HIRAGANA),
    );
}

/** A whole value as it is compared: folded, trimmed, with single spaces. */
export function foldPhrase(text: string): string {
  return fold(text).trim().replace(/\s+/g, ' ');
}

const SPELLED_OUT: Record<string, string> = { ä: 'ae', ö: 'oe', ü: 'ue', å: 'aa', ø: 'oe' };

/** How people type a word on a keyboard without its letters (`muetze`), if that differs from folding. */
export function spellOut(word: string): string | undefined {
  const lower = word.normalize('NFC').toLowerCase();
  const spelled = lower.replace(/[äöüåø]/g, (letter) => SPELLED_OUT[letter] ?? letter);
  return spelled === lower ? undefined : fold(spelled);
}
