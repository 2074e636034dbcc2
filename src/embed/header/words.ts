/** The few labels that are needed before any language has loaded. A test holds them to the full lists. */
export const WORDS = {
  en: { search: 'Search', searchFailed: 'The search failed', retry: 'Try again' },
  de: { search: 'Suchen', searchFailed: 'Die Suche ist fehlgeschlagen', retry: 'Erneut versuchen' },
  es: { search: 'Buscar', searchFailed: 'La búsqueda ha fallado', retry: 'Reintentar' },
  fr: { search: 'Rechercher', searchFailed: 'La recherche a échoué', retry: 'Réessayer' },
};

export const languageOf = (element: Element): string =>
  element.closest('[lang]')?.getAttribute('lang')?.toLowerCase().split(/[-_]/)[0] ?? '';

export function wordsFor(element: Element) {
  const language = languageOf(element);
  return Object.hasOwn(WORDS, language) ? WORDS[language as keyof typeof WORDS] : WORDS.en;
}
