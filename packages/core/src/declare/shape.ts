import { suggest } from '../output/suggest';
import { enumerate } from '../output/text';

/** For each field of an object that a programmer writes, what it may hold: `typeof` names, `array`, or literals. */
export type Shape = Readonly<Record<string, readonly string[] | undefined>>;

export const ANY: readonly string[] = [];
export const STRING = ['string'];
export const BOOLEAN = ['boolean'];
export const NUMBER = ['number'];
export const FUNCTION = ['function'];
export const ARRAY = ['array'];
export const OBJECT = ['object'];
export const STRINGS = ['string', 'array'];
export const STRING_OR_FALSE = ['string', 'false'];
export const WHEN = ["'set'", "'unset'", "'always'"];

function fits(value: unknown, allowed: readonly string[]): boolean {
  const kind = Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value;
  if (value === undefined || allowed.includes(kind)) return true;
  return kind === 'string' ? allowed.includes(`'${value}'`) : value === false && allowed.includes('false');
}

function describeMisfit(name: string, shape: Shape, earlier: string | undefined): string {
  const lead = earlier ? `${earlier}; ` : '';
  if (Object.hasOwn(shape, name)) return `${lead}'${name}' must be ${enumerate(shape[name] ?? [], String, 'or')}`;
  const tip = suggest(name, Object.keys(shape));
  return `${lead}unknown field '${name}'${tip ? `; ${tip}` : ''}`;
}

/** What is wrong with the fields of `object`, or `undefined`. Types catch this, but not in plain JavaScript. */
export function misfits(object: unknown, shape: Shape): string | undefined {
  if (typeof object !== 'object' || !object) return `expected an object, not ${typeof object}`;
  let found: string | undefined;
  for (const name in object) {
    const allowed = shape[name];
    const value = (object as Record<string, unknown>)[name];
    const isPlainlyRight = allowed === ANY || (typeof value !== 'object' && allowed?.[0] === typeof value);
    if (!isPlainlyRight && !(Array.isArray(allowed) && fits(value, allowed)))
      found = describeMisfit(name, shape, found);
  }
  return found;
}
