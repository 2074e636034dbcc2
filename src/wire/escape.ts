const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const CHARACTERS: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'", '#x27': "'" };

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? character);
}

export interface HighlightPart {
  text: string;
  isMatch: boolean;
}

/** Turns a wire highlight back into plain text, cut at its `<em>` marks. */
export function parseHighlight(html: string): HighlightPart[] {
  return html
    .split(/<em>(.*?)<\/em>/s)
    .map((part, index) => ({
      text: part.replace(
        /&(amp|lt|gt|quot|#39|#x27);/g,
        (entity, name: string) => CHARACTERS[name] ?? entity,
      ),
      isMatch: index % 2 === 1,
    }))
    .filter((part) => part.text !== '');
}
