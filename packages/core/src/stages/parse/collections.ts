import { prose, sayOfValue as tell } from '@argloom/base';
// A variable cannot be repeated, so it gives a collection several values as JSON, which is read as a config file's would be.

import { refuse } from '../../model/errors/errors';
import type { Entry } from '../../records/run';
import type { Argument } from '../../records/schema';
import type { TypeInfo } from '../../records/value-type';

/** What one repeat of the option would give. */
type Repeat = Pick<Entry, 'text' | 'parts'>;

/** The items of a valid JSON array, or the keys and the values of an object in turn. They stay JSON text, so `1.10` keeps its spelling. */
function partsOf(json: string): string[] {
  const parts: string[] = [];
  let depth = 0;
  let start = 1;
  for (const { 0: token, index } of json.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{},:]/g)) {
    if (token === '[' || token === '{') depth++;
    else if (token[0] !== '"' && depth === 1) {
      parts.push(json.slice(start, index).trim());
      start = index + 1;
    } else if (token === ']' || token === '}') depth--;
  }
  return parts[0] ? parts : [];
}

function textOf(json: string, { name }: TypeInfo): string {
  if (name === 'json' || /^[-\d]/.test(json)) return json;
  if (json[0] === '"') return JSON.parse(json);
  const isBoolean = json === 'true' || json === 'false';
  if (isBoolean && (name === 'boolean' || name === 'choice' || name === 'custom')) return json;
  return refuse(tell('notPlainItem'));
}

function pairsIn(json: string, item: TypeInfo): Repeat[] {
  const parts = partsOf(json);
  const keys = parts.filter((_, at) => at % 2 === 0).map((key): string => JSON.parse(key));
  if (new Set(keys).size < keys.length) refuse(tell('jsonKeyTwice'));
  return keys.map((key, at) => {
    const text = textOf(parts[2 * at + 1] as string, item);
    return { text: `${key}=${text}`, parts: [key, text] };
  });
}

function repeatsIn(json: string, type: TypeInfo): Repeat[] {
  const { item, separator } = type;
  if (item && !separator && json[0] === '{') return pairsIn(json, item);
  if (item && !separator && json[0] === '[') return partsOf(json).map((one) => ({ text: textOf(one, type) }));
  // A list splits a single text as it does a word, but JSON text has to stay whole.
  if (!item || !separator || (json[0] !== '[' && item.name !== 'json')) return [{ text: textOf(json, type) }];
  const parts = (json[0] === '[' ? partsOf(json) : [json]).map((one) => textOf(one, item));
  return [{ text: parts.join(separator), parts }];
}

/** A text such as `[::1]:80` or `{a,b}.txt` is no JSON, and is not meant to be. */
function isJson(text: string): boolean {
  try {
    return !!JSON.parse(text);
  } catch {
    return /^[[{]\s*["']/.test(text) && refuse(tell('notJson'), tell('brokenJsonTip'));
  }
}

/** A comma is an ordinary part of a pair's value, but other tools take it for the start of the next pair. */
function refuseSeveralPairs(text: string): void {
  if (!/=.*,[^,=]+=/s.test(text)) return;
  const asJson = (pairs: string[]) => JSON.stringify(Object.fromEntries(pairs.map((pair) => pair.split(/=(.*)/s))));
  const tip = tell('onePairOrSeveralTip', {
    several: prose(asJson(text.split(/, *(?=[^,=]+=)/))),
    one: prose(asJson([text])),
  });
  refuse(tell('onePairOrSeveral'), tip);
}

/** What the text of a variable gives a collection, unless it is one plain value. Throws `UsageError` if it is unclear. */
export function repeatsOfVariable({ spec, type: { info } }: Argument, text: string): Repeat[] | undefined {
  const json = text.trim();
  const mayBeJson = json[0] === '[' || (json[0] === '{' && !!info.item);
  if (!mayBeJson || !isJson(json)) {
    if (info.name === 'pairs') refuseSeveralPairs(text);
    return undefined;
  }
  const isRepeated = json[0] === '[' && (spec.multiple || spec.variadic);
  return (isRepeated ? partsOf(json) : [json]).flatMap((one) => repeatsIn(one, info));
}
