// Every way in which a secret is taken out of a text. What counts as a secret is for the callers to say.

/** Stands in for a secret. */
export const MASK = '***';

/** A shorter secret would match inside anything, so it is masked only where it is the whole text. */
const SHORTEST_SEARCHED = 4;

/** This many characters of a secret in a row count as a leak. */
const SHORTEST_LEAK = 6;

export const maskIf = (isSecret: boolean, text: string): string => (isSecret ? MASK : text);

/** Masks each secret that stands whole in `text`. */
export function maskWhole(secrets: readonly string[], text: string): string {
  const hide = (shown: string, secret: string) =>
    secret.length >= SHORTEST_SEARCHED || shown === secret ? shown.replaceAll(secret, MASK) : shown;
  return secrets.reduce(hide, text);
}

/** Masks each secret, and each longer part of one, as a parser's message may quote only a part. */
export function maskParts(secrets: readonly string[], text: string): string {
  const joined = secrets.join('\0');
  const short = new Set(secrets.filter((secret) => secret.length < SHORTEST_LEAK));
  const leaks = (part: string, size: number) =>
    part.length === size && (size < SHORTEST_LEAK ? short.has(part) : joined.includes(part));
  let masked = '';
  let hiddenUntil = -1;
  for (let at = 0; at < text.length; at++) {
    const wasHidden = at <= hiddenUntil;
    for (let size = 1; size <= SHORTEST_LEAK; size++) {
      if (leaks(text.slice(at, at + size), size)) hiddenUntil = Math.max(hiddenUntil, at + size - 1);
    }
    masked += at > hiddenUntil ? text[at] : wasHidden ? '' : MASK;
  }
  return masked;
}

/** Masks what `message` quotes of a file, after a colon or in quotes. In a broken file, any part may be the secret. */
export function maskQuoted(file: string, message: string): string {
  return message.replace(/(?<=: |["'])[^"']+/g, (part) =>
    maskIf(part.length > 2 && file.includes(part.slice(0, 8)), part),
  );
}
