/** Characters that look like a space or like nothing, and that come with text pasted from a page or a chat. */
export const INVISIBLE = /(?! )[\p{Zs}\p{Zl}\p{Zp}\p{Cf}]/gu;

const NAMES: Readonly<Record<string, string>> = {
  "\u00a0": "no-break space",
  "\u00ad": "soft hyphen",
  "\u200b": "zero-width space",
  "\u202f": "narrow no-break space",
  "\u3000": "ideographic space",
  "\ufeff": "byte-order mark",
};

export const codePointOf = (character: string): string =>
  `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;

export const isSpaceLike = (character: string): boolean => /\p{Z}/u.test(character);

/** "no-break space U+00A0" */
export const nameOfInvisible = (character: string): string =>
  `${NAMES[character] ?? (isSpaceLike(character) ? "typographic space" : "hidden character")} ${codePointOf(character)}`;
