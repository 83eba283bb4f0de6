import { prose, sayOfValue as tell } from '@argloom/base';
import type { Converter, Output, StandardSchema, ValueType } from '../../records/value-type';
import { refuse, SchemaError } from '../errors/errors';
import { checkAgainst, isStandardSchema } from './convert';

/** A string, with the colon after it if it is a key. */
const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"(?:\s*:)?/g;

/** A number that is long or has an exponent, with its whole part. No other can be rounded. */
const LARGE_NUMBER = /(?=[\d.]{16}|[\d.]+e)(\d+)[\d.]*(?:e[+-]?\d+)?/gi;

function isRounded(written: string, whole: string): boolean {
  const value = Number(written);
  if (!value) return /^[0.]*[1-9]/.test(written);
  return value === Infinity || (whole.length > 15 && Number.isInteger(value) && BigInt(whole) !== BigInt(value));
}

function keysInText(text: string): number {
  let keys = 0;
  while (STRING.test(text)) if (text[STRING.lastIndex - 1] === ':') keys++;
  return keys;
}

function keysInValue(value: unknown): number {
  let keys = 0;
  const waiting = [value];
  while (waiting.length) {
    const one = waiting.pop();
    if (typeof one !== 'object' || !one) continue;
    const parts = Array.isArray(one) ? one : Object.values(one);
    if (parts !== one) keys += parts.length;
    for (const part of parts) waiting.push(part);
  }
  return keys;
}

/** `JSON.parse`, but it refuses what that would change in silence: a number that it rounds, and a key given twice. */
function readJson(text: string): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    refuse(tell('notJson'), tell('notJsonTip'));
  }
  if (keysInText(text) > keysInValue(value)) refuse(tell('jsonKeyTwice'));
  // Taking the strings out costs as much as parsing, and most texts have no such number anywhere.
  if (!/[\d.]{16}|\de/i.test(text)) return value;
  for (const [number, whole = ''] of text.replace(STRING, '').matchAll(LARGE_NUMBER))
    if (isRounded(number, whole)) refuse(tell('jsonRounded', { number: prose(number) }), tell('jsonRoundedTip'));
  return value;
}

function writeJson(value: unknown): string {
  try {
    return JSON.stringify(value);
  } catch {
    // A default, or a value from a JavaScript file, may hold a cycle or a bigint.
    return '{...}';
  }
}

/**
 * A structured value, such as a nested table or a list of records. The line and a variable give JSON text, and a config
 * file gives whatever its key holds. A Standard Schema checks and types it; without one it is `unknown`. It refuses an
 * integer that would be rounded, and a key that is given twice.
 *
 * In a config file, a text is that text and `null` means not given. With `multiple`, each item of an array there is one
 * value.
 */
export function json<S extends StandardSchema>(schema: S): ValueType<Output<S>>;
export function json(): ValueType<unknown>;
export function json(schema?: StandardSchema): ValueType<unknown> {
  // Where `json` stands uncalled as a type, it is given a text.
  if (schema !== undefined && !isStandardSchema(schema))
    throw new SchemaError(['json() takes a Standard Schema, or nothing, and must be called']);
  const take = (data: unknown) => (schema ? checkAgainst(schema, data) : data);
  const converter: Converter = {
    info: { name: 'json', isChecked: schema && true },
    parse: (text) => take(readJson(text)),
    take,
    format: writeJson,
  };
  return converter;
}
