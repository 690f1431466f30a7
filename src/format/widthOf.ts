/** A flag, a keycap, or a picture with its skin tone, its tags and the pictures that are joined to it. */
const EMOJI =
  /\p{RI}{2}|[#*\d]\ufe0f?\u20e3|(?:\p{EBase}\p{EMod}?|(?!\p{RI})\p{EPres}|\p{ExtPict}\ufe0f)\ufe0f?[\u{e0020}-\u{e007f}]*(?:\u200d\p{ExtPict}[\ufe0f\p{EMod}]?)*/gu;

/** Control characters, and marks that combine with the character before them. */
const NO_COLUMN = /[\p{Cc}\p{Mn}\p{Me}]/u;

/** The blocks that are wide or full-width in https://www.unicode.org/reports/tr11/ */
const TWO_COLUMNS =
  /[\u1100-\u115f\u2329\u232a\u2630-\u2637\u268a-\u268f\u2e80-\u303e\u3041-\u3247\u3250-\ua4c6\ua960-\ua97c\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6b\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{191d2}\u{1aff0}-\u{1b2fb}\u{1d300}-\u{1d376}\u{1f200}-\u{1f265}\u{20000}-\u{3fffd}]/u;

/** The columns that a text takes in an editor. */
export function widthOf(text: string): number {
  if (/^[ -\x7f]*$/.test(text)) return text.length;
  let width = 0;
  for (const character of text.replace(EMOJI, '..')) {
    if (!NO_COLUMN.test(character)) width += TWO_COLUMNS.test(character) ? 2 : 1;
  }
  return width;
}
