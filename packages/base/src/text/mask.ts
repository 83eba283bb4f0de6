// Every way in which a secret is taken out of a text. What counts as a secret is for the callers to say.

import { remember } from '../lists';

/** Stands in for a secret. */
export const MASK = '***';

/** A shorter secret would match inside anything, so it is masked only where it stands alone. */
export const SHORTEST_SEARCHED = 4;

/** This many characters of a secret in a row count as a leak. */
const SHORTEST_LEAK = 6;

/** A longer secret is looked for in pieces of this size, which bounds the work at each place in a text. */
const LONGEST_PIECE = 64;

export const maskIf = (isSecret: boolean, text: string): string => (isSecret ? MASK : text);

/**
 * Masks each secret that stands whole in `text`. With `isQuoting`, the text is someone else's message, which may quote
 * only a part: then longer parts are masked too, and so is a short secret that stands as a word.
 */
export type Mask = (text: string, isQuoting?: boolean) => string;

/** Tells whether `SHORTEST_LEAK` characters stand in a secret. A `Set` of all such parts would outgrow the heap, so this hashes their places. */
function indexOfParts(secrets: readonly string[]): (part: string) => boolean {
  const joined = `\0${secrets.join('\0')}`;
  const places = new Uint32Array(joined.length * 2);
  function slotOf(part: string): number {
    let hash = 0;
    for (let at = 0; at < SHORTEST_LEAK; at++) hash = Math.imul(hash ^ part.charCodeAt(at), 0x9e3779b1);
    let slot = (hash >>> 1) % places.length;
    while (places[slot] && !joined.startsWith(part, places[slot])) slot = (slot + 1) % places.length;
    return slot;
  }
  for (let at = 1; at + SHORTEST_LEAK <= joined.length; at++) places[slotOf(joined.slice(at, at + SHORTEST_LEAK))] = at;
  return (part) => part.length === SHORTEST_LEAK && !!places[slotOf(part)];
}

/**
 * Making the mask takes time in proportion to the secrets, and using it in proportion to the text. A single character
 * is an ordinary word, so as a word it is masked only if it is among `given`, the texts that a user chose. Parts are
 * looked for only of the secrets in `opaque`: the others hold ordinary words too, and are masked only whole.
 */
export function maskOf(secrets: readonly string[], given = new Set<unknown>(secrets), opaque = secrets): Mask {
  const pieces = new Set<string>();
  /** The lengths of the pieces, by how they start. */
  const sizes = new Map<string, Set<number>>();
  let isPart: ReturnType<typeof indexOfParts> | undefined;
  for (const secret of secrets) {
    for (let end = LONGEST_PIECE; end < secret.length + LONGEST_PIECE; end += LONGEST_PIECE) {
      const piece = secret.slice(0, end).slice(-LONGEST_PIECE);
      pieces.add(piece);
      if (piece.length >= SHORTEST_SEARCHED)
        remember(sizes, piece.slice(0, SHORTEST_SEARCHED), () => new Set()).add(piece.length);
    }
  }

  /** The length of the longest stretch from `at` that has to be masked. */
  function lengthAt(text: string, at: number, isQuoting: boolean | undefined): number {
    const next = (size: number) => text.slice(at, at + size);
    let longest = 0;
    for (const size of sizes.get(next(SHORTEST_SEARCHED)) ?? [])
      if (size > longest && pieces.has(next(size))) longest = size;
    if (!isQuoting) return longest;
    isPart ??= indexOfParts(opaque);
    if (isPart(next(SHORTEST_LEAK))) return Math.max(longest, SHORTEST_LEAK);
    for (let size = SHORTEST_SEARCHED - 1; size > longest; size--) {
      const isSecret = pieces.has(next(size)) && (next(size).length > 1 || given.has(text[at]));
      if (isSecret && !/[a-z\d]/i.test(text.charAt(at - 1) + text.charAt(at + size))) return size;
    }
    return longest;
  }

  return (text, isQuoting) => {
    if (!pieces.size) return text;
    if (pieces.has(text)) return MASK;
    let masked = '';
    let hiddenUntil = 0;
    for (let at = 0; at < text.length; at++) {
      const length = lengthAt(text, at, isQuoting);
      if (!length) continue;
      if (!masked || at > hiddenUntil) masked += text.slice(hiddenUntil, at) + MASK;
      hiddenUntil = Math.max(hiddenUntil, at + length);
    }
    return masked + text.slice(hiddenUntil);
  };
}

/** Masks what `message` quotes of a file, after a colon or in quotes. In a broken file, any part may be the secret. */
export function maskQuoted(file: string, message: string): string {
  return message.replace(/(?<=: |["'])[^"']+/g, (part) =>
    maskIf(part.length > 2 && file.includes(part.slice(0, 8)), part),
  );
}
