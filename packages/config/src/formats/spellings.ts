type Typed = number | bigint | boolean | Date;

/**
 * What can be known of how a file spells the values that its parser has typed, since `007` or `1.10` must not reach a
 * text as 7 or 1.1. The file's format is unknown, so no word is ruled out for standing in a comment or a string, and
 * each counts for all that YAML 1.1, YAML 1.2, TOML or JSON5 could make of it. The true spelling is thus among a
 * value's candidates, and is certain when it is the only one.
 */
export interface Spellings {
  /** The words that could have become `value`, which stands under `key`. */
  of(value: Typed, key: string): string[];
  /** The words that could have become this key. */
  ofKey(key: string): string[];
  /** Whether the file holds this as a whole word, in quotes or not. */
  has(word: string): boolean;
}

const TIMESTAMP =
  /(\d{4})-(\d\d?)-(\d\d?)(?:(?:[Tt]|[ \t]+)(\d\d?):(\d\d)(?::(\d\d(?:\.\d*)?))?(?:[ \t]*([Zz]|[+-]\d\d?(?::\d\d)?))?)?/;
const BASE_60 = /[+-]?\d[\d_]{0,20}(?::[0-5]?\d){1,9}(?:\.[\d_]*)?/;
const WORD = new RegExp(`(?:${TIMESTAMP.source}|${BASE_60.source})(?![\\w.+-])|[\\w.+-]+`, 'g');

function datesOf([, year, month, day, hour = '0', minute = '0', second = '0', zone]: RegExpMatchArray): Date[] {
  const [hours = 0, minutes = 0] = zone?.match(/\d+/g)?.map(Number) ?? [];
  const offset = (zone?.[0] === '-' ? -1 : 1) * (hours * 60 + minutes);
  const [whole, fraction = ''] = second.split('.');
  const milliseconds = Number(fraction.padEnd(3, '0').slice(0, 3));
  const parts = [
    Number(year),
    Number(month) - 1,
    Number(day),
    Number(hour),
    Number(minute) - offset,
    Number(whole),
    milliseconds,
  ] as const;
  return zone ? [new Date(Date.UTC(...parts))] : [new Date(Date.UTC(...parts)), new Date(...parts)];
}

function meaningsOf(word: string): Typed[] {
  if (/^(true|yes|y|on)$/i.test(word)) return [true];
  if (/^(false|no|n|off)$/i.test(word)) return [false];
  if (/^[+-]?\.?nan$/i.test(word)) return [Number.NaN];
  const digits = word.replace(/^[+-]|_/g, '').replace(/^\.?inf$/i, 'Infinity');
  if (!/^(\.?\d|Infinity)/.test(digits)) return [];
  const sizes = [digits.split(':').reduce((total, part) => total * 60 + Number(part), 0)];
  if (/^0[0-7]+$/.test(digits)) sizes.push(Number.parseInt(digits, 8));
  const numbers = sizes.filter((size) => !Number.isNaN(size)).map((size) => (word[0] === '-' ? -size : size));
  // TOML's parsers make a time of day a date in the year 0, and cut it to milliseconds.
  return /^\d\d:\d\d(:|$)/.test(word) ? [...numbers, new Date(`0000-01-01T${word}Z`)] : numbers;
}

const nameOf = (value: Typed) =>
  typeof value === 'object' ? `date ${value.getTime()}` : String(typeof value === 'bigint' ? Number(value) : value);

export function spellingsIn(text: string): Spellings {
  const values = new Map<string, Set<string>>();
  const keys = new Map<string, Set<string>>();
  // For a word that the file holds only once: the word that is assigned to it.
  const assigned = new Map<string, string | undefined>();
  const note = (found: typeof values, name: string, word: string) =>
    found.set(name, (found.get(name) ?? new Set<string>()).add(word));
  let previous = { word: '', end: 0, isFirst: false };
  for (const match of text.matchAll(WORD)) {
    const { 0: word, index } = match;
    const end = index + word.length;
    const before = text.slice(previous.end, index);
    if (previous.isFirst && /^["']?[ \t]*[:=][ \t]*$/.test(before)) assigned.set(previous.word, word);
    previous = { word, end, isFirst: !assigned.has(word) };
    assigned.set(word, undefined);
    const isQuoted = /["']/.test(text[end] ?? '') && text[end] === text[index - 1];
    const isKey = /^["']?[ \t]*:/.test(text.slice(end, end + 200)) || before.endsWith('? ');
    if (isQuoted && isKey) note(keys, word, word);
    if (isQuoted && !/!!\w+ +.$/.test(text.slice(Math.max(index - 20, 0), index))) continue;
    for (const meaning of match[1] ? datesOf(match) : meaningsOf(word)) {
      note(values, nameOf(meaning), word);
      if (isKey) note(keys, String(meaning), word);
    }
  }
  // Two candidates are enough to know that it is ambiguous.
  const firstTwo = ([first, second]: Iterable<string> = []) => [first ?? [], second ?? []].flat();
  return {
    of(value, key) {
      const candidates = values.get(nameOf(value));
      const own = assigned.get(key);
      return own && candidates?.has(own) ? [own] : firstTwo(candidates);
    },
    ofKey: (key) => firstTwo(keys.get(key)),
    has: (word) => assigned.has(word),
  };
}
