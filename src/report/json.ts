/** JSON leaves DEL, the C1 controls and direction marks as they are, and a terminal would obey them. */
export function toJson(value: object): string {
  const escaped = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `${JSON.stringify(value, undefined, 2).replace(/[\x7f-\x9f\p{Bidi_Control}]/gu, escaped)}\n`;
}

const ITEMS_PER_PIECE = 16;

/** The text of `toJson`, with long lists cut into pieces. As one string, a large report would take several times its size in memory. */
export function* piecesOfJson(value: object): Generator<string> {
  const memberOf = (name: string, content: unknown) => toJson({ [name]: content }).slice("{\n".length, -"\n}\n".length);
  const CLOSING = "\n  ]";
  let before = "{\n";
  for (const [name, content] of Object.entries(value).filter(([, one]) => one !== undefined)) {
    if (Array.isArray(content) && content.length > 0) {
      for (let start = 0; start < content.length; start += ITEMS_PER_PIECE) {
        const text = memberOf(name, content.slice(start, start + ITEMS_PER_PIECE)).slice(0, -CLOSING.length);
        yield start === 0 ? `${before}${text}` : `,${text.slice(text.indexOf("\n"))}`;
      }
      yield CLOSING;
    } else yield `${before}${memberOf(name, content)}`;
    before = ",\n";
  }
  yield "\n}\n";
}
