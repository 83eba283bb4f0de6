// What a config file holds under the key of a `json()`, as the JSON text that the type reads.

import { sayOfConfig } from '@argloom/base';
import { UsageError } from 'argloom';
import type { Member, Scalar, Tree } from '../files/tree';

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

/** These two match each string as well, so that what looks like a comment or a comma inside one is kept. */
const BLANKS_AND_COMMENTS = /("[^"\\]*(?:\\.[^"\\]*)*")|\s+|\/\/[^\n]*|\/\*.*?\*\//gs;
const LAST_COMMAS = /("[^"\\]*(?:\\.[^"\\]*)*")|,(?=[\]}])/gs;

/** A piece of a JSON file as strict JSON on one line, as messages and `toArgv` show it. */
function strictJson(source: string): string {
  const text = /[\s/]/.test(source) ? source.replace(BLANKS_AND_COMMENTS, '$1') : source;
  return /,[\]}]/.test(text) ? text.replace(LAST_COMMAS, '$1') : text;
}

export function exactKey({ key, isKeyAmbiguous }: Member): string {
  if (!isKeyAmbiguous) return key;
  throw new UsageError(sayOfConfig('keySpellingLost'), { tip: sayOfConfig('quoteKeysTip') });
}

/** It keeps every digit of a large integer, so that `json()` can refuse to round it. */
function numberText({ text, written }: Scalar, value: number | bigint): string {
  if (typeof value === 'bigint') return String(value);
  if (!Number.isFinite(value))
    throw new UsageError(sayOfConfig('numberNotInJson', { number: String(value) }), {
      tip: sayOfConfig('numberNotInJsonTip'),
    });
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER && written === undefined)
    throw new UsageError(sayOfConfig('numberMayBeRounded'), { tip: sayOfConfig('quoteValueTip') });
  // A postal code or a checksum is easily left without quotes, and no type says whether a number is wanted here.
  if (/^[+-]?0[\dx]/i.test(written ?? ''))
    throw new UsageError(sayOfConfig('numberLosesPrefix'), { tip: sayOfConfig('plainDigitsTip') });
  const [, sign, whole] = /^([+-]?)(\d+|0o[0-7]+|0b[01]+)$/i.exec(text) ?? [];
  if (whole) return (sign === '-' ? '-' : '') + BigInt(whole);
  return JSON_NUMBER.test(text) ? text : value.toExponential();
}

function scalarText(scalar: Scalar): string {
  const { value, text, written = text } = scalar;
  if ('original' in scalar)
    throw new UsageError(
      sayOfConfig('notData', { found: sayOfConfig(value === undefined ? 'foundDate' : 'foundBigint') }),
    );
  if (typeof value === 'boolean') return text;
  // JSON has no dates, so one is a text, as the file spells it.
  return value === undefined ? JSON.stringify(written) : numberText(scalar, value);
}

/** Throws `UsageError` for what JSON cannot hold. */
export function jsonText(tree: Tree): string {
  if ('source' in tree && tree.source) return strictJson(tree.source);
  switch (tree.kind) {
    case 'null':
      return 'null';
    case 'scalar':
      return scalarText(tree);
    case 'array':
      return `[${tree.items.map(jsonText)}]`;
    case 'table':
      return `{${tree.members.map((member) => `${JSON.stringify(exactKey(member))}:${jsonText(member.value)}`)}}`;
    case 'opaque':
      throw new UsageError(sayOfConfig('notData', { found: tree.name }));
  }
}

function childrenOf(tree: Tree): Tree[] {
  if (tree.kind === 'table') return tree.members.map(({ value }) => value);
  return tree.kind === 'array' ? tree.items : [];
}

/** Of the single values, only those that are not data have an `original`. */
const isData = (tree: Tree): boolean =>
  tree.kind === 'table' || tree.kind === 'array' ? childrenOf(tree).every(isData) : !('original' in tree);

const hasCycle = (tree: Tree): boolean => (tree.kind === 'opaque' ? !!tree.isCycle : childrenOf(tree).some(hasCycle));

/** A module is imported once, so each parse gets its own tables and arrays, which the program may change. */
function copyOf(tree: Tree): unknown {
  if (tree.kind === 'array') return tree.items.map(copyOf);
  if (tree.kind === 'table')
    return {
      ...Object(tree.original),
      ...Object.fromEntries(tree.members.map(({ key, value }) => [key, copyOf(value)])),
    };
  if ('original' in tree) return tree.original;
  return tree.kind === 'scalar' ? (tree.value ?? tree.text) : null;
}

/** One whole value for `json()`. What a JavaScript config holds beyond data is passed on as it is. */
export function wholeValue(tree: Tree): { text: string; data?: unknown } {
  if (!('original' in tree) || isData(tree)) return { text: jsonText(tree) };
  return { text: tree.kind === 'array' ? '[...]' : '{...}', data: hasCycle(tree) ? tree.original : copyOf(tree) };
}
