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
};
const REPLACED = /[ßæœøłđðþħŧŋəıςァ-ヶ]/g;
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
