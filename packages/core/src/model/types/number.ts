import { bare, type Message, sayOfValue as tell } from '@argloom/base';
import type { Converter, ValueType } from '../../records/value-type';
import { refuse, SchemaError } from '../errors/errors';
import { checkOptions, NUMBER, type Shape } from '../errors/shape';

/** Inclusive bounds. */
export interface Range<T = number> {
  /** The least value allowed. */
  min?: T | undefined;
  /** The greatest value allowed. */
  max?: T | undefined;
}

/** A range, and the base that its bounds are shown in. */
type Bounds<T> = Range<T> & { radix?: number | undefined };

const RANGE: Shape<Range<number | bigint>> = { min: ['number', 'bigint'], max: ['number', 'bigint'] };

function checkBounds(range: Range<number | bigint>): void {
  const { min = -Infinity, max = Infinity } = range;
  if (!(min <= max)) throw new SchemaError([`no number lies between min ${min} and max ${max}`]);
}

function within<T extends number | bigint>(value: T, range: Bounds<number | bigint>): T {
  if (!(value < (range.min ?? value) || value > (range.max ?? value))) return value;
  const [min = '', max = ''] = [range.min, range.max].map((bound) => bound?.toString(range.radix));
  return refuse(
    min && max ? tell('outOfRange', { min, max }) : min ? tell('belowMin', { min }) : tell('aboveMax', { max }),
  );
}

function commaTip(text: string, decimals: boolean): Message | undefined {
  const spellings = [];
  if (text.length > 30) return undefined;
  if (/^[+-]?[1-9]\d{0,2}(,\d{3})+$/.test(text)) spellings.push(text.replaceAll(',', ''));
  if (decimals && /^[+-]?\d+,\d+$/.test(text)) spellings.push(text.replace(',', '.'));
  return spellings.length ? tell('writeOneOf', { spellings: spellings.map(bare) }) : undefined;
}

/**
 * A finite decimal number, such as `0.22` or `1e3`. It refuses `0,22`, `0x10`, `NaN`, `Infinity` and the empty text.
 * `Number` is the same without bounds.
 */
export function float(range: Range = {}): ValueType<number> {
  checkOptions<Range<number | bigint>>('float', range, RANGE);
  checkBounds(range);
  const converter: Converter<number> = {
    info: { name: 'float', min: range.min, max: range.max },
    parse(text) {
      if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text)) {
        refuse(tell('notNumber'), commaTip(text, true));
      }
      const value = Number(text);
      if (!Number.isFinite(value)) refuse(tell('numberTooLarge'));
      if (value === 0 && /^[+-]?[0.]*[1-9]/.test(text)) refuse(tell('numberTooSmall'));
      return within(value, range);
    },
    format: (value) => (Object.is(value, -0) ? '-0' : String(value)),
  };
  return converter;
}

const RADIXES: Record<string, number | undefined> = { '0x': 16, '0o': 8, '0b': 2 };

/** Takes an integer's text apart, and checks its digits. */
function readDigits(text: string, radix: number | undefined) {
  const unsigned = text.replace(/^[+-]/, '').toLowerCase();
  const marked = RADIXES[unsigned.slice(0, 2)];
  // In base 16, `0b1` is a number and not a prefix.
  const prefix = marked && marked === (radix ?? marked) ? unsigned.slice(0, 2) : '';
  const base = radix ?? marked ?? 10;
  const body = unsigned.slice(prefix.length);
  const digits = body.replaceAll('_', '');
  const isDigit = (digit: string) => Number.parseInt(digit, base) >= 0;
  if (!digits || /[^\w+-]/.test(text) || /^_|__|_$/.test(body) || ![...new Set(digits)].every(isDigit)) {
    refuse(radix ? tell('notIntegerInBase', { radix }) : tell('notInteger'), commaTip(text, false));
  }
  return { negative: text[0] === '-', prefix, digits, base };
}

function readInteger(text: string, radix: number | undefined): number {
  // Most integers are written as JavaScript prints them, and need no taking apart.
  if (!radix && Number.isSafeInteger(+text) && String(+text) === text) return +text;
  const { negative, digits, base } = readDigits(text, radix);
  const size = Number.parseInt(digits, base);
  if (!Number.isSafeInteger(size)) refuse(tell('integerTooLarge', { max: Number.MAX_SAFE_INTEGER }));
  return negative ? 0 - size : size;
}

/** What `integer` can be told. */
export interface IntegerOptions extends Range {
  /** The base of a number without a prefix: 10 by default. */
  radix?: number | undefined;
}

const INTEGER: Shape<Bounds<number | bigint>> = { ...RANGE, radix: NUMBER };

/**
 * A safe integer: `42`, `-7`, `0x1f`, `0o17`, `0b11` or `1_000`. `010` is ten. It refuses `1.5`, `12abc`, and 2^53 and
 * beyond.
 */
export function integer(options: IntegerOptions = {}): ValueType<number> {
  checkOptions<Bounds<number | bigint>>('integer', options, INTEGER);
  checkBounds(options);
  const { min, max, radix } = options;
  if (radix !== undefined && !(Number.isInteger(radix) && radix >= 2 && radix <= 36))
    throw new SchemaError([`radix must be from 2 to 36, not ${radix}`]);
  const info = { name: 'integer', min, max, radix } as const;
  const converter: Converter<number> = {
    info,
    parse: (text) => within(readInteger(text, radix), info),
    format: (value) => value.toString(radix),
  };
  return converter;
}

/** An integer of any size, spelled as for `integer`. `BigInt` is the same without bounds. */
export function bigInteger(range: Range<bigint | number> = {}): ValueType<bigint> {
  checkOptions('bigInteger', range, RANGE);
  checkBounds(range);
  const converter: Converter<bigint> = {
    info: { name: 'bigInteger', min: range.min?.toString(), max: range.max?.toString() },
    parse(text) {
      const { negative, prefix, digits } = readDigits(text, undefined);
      const size = BigInt(prefix + digits);
      return within(negative ? -size : size, range);
    },
  };
  return converter;
}
