import { SchemaError } from '../errors';
import { type Converter, checkOptions, refuse, type ValueType } from './value-type';

/** Inclusive bounds. */
export interface Range<T = number> {
  min?: T | undefined;
  max?: T | undefined;
}

/** Such as `from 1 to 9`, or the empty text without bounds. */
export function rangeText(range: Range<number | bigint | string> & { radix?: number | undefined }): string {
  const [min, max] = [range.min, range.max].map((bound) => bound?.toString(range.radix));
  if (min === undefined) return max === undefined ? '' : `at most ${max}`;
  return max === undefined ? `at least ${min}` : `from ${min} to ${max}`;
}

const UNBOUNDED: Range = {};
const BOUND = ['number', 'bigint'];

function checkRange(type: string, range: Range<number | bigint>, radix?: readonly string[]): void {
  checkOptions(type, range, { min: BOUND, max: BOUND, ...(radix && { radix }) });
  const { min = -Infinity, max = Infinity } = range;
  if (!(min <= max)) throw new SchemaError([`no number lies between min ${min} and max ${max}`]);
}

function refuseOutside(range: Range<number | bigint>): never {
  return refuse(`must be ${rangeText(range)}`);
}

function within<T extends number | bigint>(value: T, range: Range<number | bigint>): T {
  return value < (range.min ?? value) || value > (range.max ?? value) ? refuseOutside(range) : value;
}

function commaTip(text: string, decimals: boolean): string | undefined {
  const spellings = [];
  if (text.length > 30) return undefined;
  if (/^[+-]?[1-9]\d{0,2}(,\d{3})+$/.test(text)) spellings.push(text.replaceAll(',', ''));
  if (decimals && /^[+-]?\d+,\d+$/.test(text)) spellings.push(text.replace(',', '.'));
  return spellings.length ? `write ${spellings.join(' or ')}` : undefined;
}

/** A finite decimal number, such as `0.22` or `1e3`. `Number` is the same without bounds. */
export function float(range: Range = UNBOUNDED): ValueType<number> {
  if (range !== UNBOUNDED) checkRange('float', range);
  const converter: Converter<number> = {
    info: { name: 'float', min: range.min, max: range.max },
    parse(text) {
      if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text)) {
        refuse('expected a number', commaTip(text, true));
      }
      const value = Number(text);
      if (!Number.isFinite(value)) refuse('too large for a number');
      if (value === 0 && /^[+-]?[0.]*[1-9]/.test(text)) refuse('too close to zero for a number');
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
    refuse(`expected an integer${radix ? ` in base ${radix}` : ''}`, commaTip(text, false));
  }
  return { negative: text[0] === '-', prefix, digits, base };
}

/** The value of up to 15 plain decimal digits, else -1. Most integers need no more than this. */
function readPlainDigits(text: string): number {
  let value = text.length > 0 && text.length < 16 ? 0 : -1;
  for (let at = 0; at < text.length && value >= 0; at++) {
    const digit = text.charCodeAt(at) - 48;
    value = digit >= 0 && digit <= 9 ? value * 10 + digit : -1;
  }
  return value;
}

function readInteger(text: string, radix: number | undefined): number {
  const { negative, digits, base } = readDigits(text, radix);
  const size = Number.parseInt(digits, base);
  if (!Number.isSafeInteger(size)) refuse(`too large: integers end at ${Number.MAX_SAFE_INTEGER}`);
  return negative ? 0 - size : size;
}

/** What `integer` can be told. */
export interface IntegerOptions extends Range {
  /** The base of a number without a prefix: 10 by default. */
  radix?: number | undefined;
}

function integerType(min?: number, max?: number, radix?: number): Converter<number> {
  const info = { name: 'integer', min, max, radix } as const;
  return {
    info,
    parse(text) {
      const plain = radix ? -1 : readPlainDigits(text);
      return within(plain < 0 ? readInteger(text, radix) : plain, info);
    },
    format: (value) => value.toString(radix),
  };
}

function restrictedInteger(options: IntegerOptions): Converter<number> {
  checkRange('integer', options, ['number']);
  const { min, max, radix } = options;
  if (radix === undefined || (Number.isInteger(radix) && radix >= 2 && radix <= 36))
    return integerType(min, max, radix);
  throw new SchemaError([`radix must be from 2 to 36, not ${radix}`]);
}

let anyInteger: Converter<number> | undefined;

/** A safe integer: `42`, `-7`, `0x1f`, `0o17`, `0b11` or `1_000`. `010` is ten. */
export function integer(options?: IntegerOptions): ValueType<number> {
  if (options !== undefined) return restrictedInteger(options);
  anyInteger ??= integerType();
  return anyInteger;
}

/** An integer of any size, spelled as for `integer`. `BigInt` is the same without bounds. */
export function bigInteger(range: Range<bigint | number> = {}): ValueType<bigint> {
  checkRange('bigInteger', range);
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
