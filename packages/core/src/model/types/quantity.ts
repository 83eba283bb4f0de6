import { bare, sayOfValue as tell } from '@argloom/base';
import type { Converter, NoOptions, ValueType } from '../../records/value-type';
import { refuse } from '../errors/errors';

type Units = Readonly<Record<string, number>>;

const LONGEST_QUANTITY = 100;

const MILLISECONDS: Units = { w: 604_800_000, d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 };

const BYTES: Units = {
  PiB: 1125899906842624,
  PB: 1e15,
  TiB: 1099511627776,
  TB: 1e12,
  GiB: 1073741824,
  GB: 1e9,
  MiB: 1048576,
  MB: 1e6,
  KiB: 1024,
  kB: 1e3,
  B: 1,
};

/** Multiplies a decimal text exactly: in floating point, 1.1 hours is not a whole number of milliseconds. */
function scale(amount: string, unit: number): { value: number; whole: boolean } {
  const [units, decimals = ''] = amount.split('.');
  const product = BigInt(units + decimals) * BigInt(unit);
  const value = Number(`${product}e-${decimals.length}`);
  if (value > Number.MAX_SAFE_INTEGER) refuse(tell('tooLarge'));
  return { value, whole: product % 10n ** BigInt(decimals.length) === 0n };
}

/** Writes `value` in the largest unit that divides it. */
function inLargestUnit(value: number, units: Units, smallest: string): string {
  const unit = Object.entries(units).find(([, size]) => value && value % size === 0);
  return unit ? `${value / unit[1]}${unit[0]}` : `${value}${smallest}`;
}

function readDuration(text: string): number {
  if (text === '0') return 0;
  const part = /(\d+(?:\.\d+)?|\.\d+) ?(ms|[smhdw])(?: (?!$))?/gy;
  const parts = text.length > LONGEST_QUANTITY ? [] : [...text.matchAll(part)];
  if (!text || parts.map(([whole]) => whole).join('') !== text) {
    refuse(tell('notDuration'), tell('notDurationTip'));
  }
  if (new Set(parts.map(([, , unit]) => unit)).size < parts.length) refuse(tell('unitRepeated'));
  let total = 0;
  for (const [, amount = '', unit = ''] of parts) total += scale(amount, MILLISECONDS[unit] as number).value;
  if (total > 0 && total < 1e-6) refuse(tell('durationTooShort'));
  return total > Number.MAX_SAFE_INTEGER ? refuse(tell('tooLarge')) : total;
}

/**
 * A length of time such as `250ms`, `1.5s`, `1h30m`, `2d` or `1w`, in milliseconds. Every number but `0` needs a unit.
 */
export function duration(...none: NoOptions): ValueType<number>;
export function duration(): ValueType<number> {
  const converter: Converter<number> = {
    info: { name: 'duration' },
    parse: readDuration,
    format: (value) => inLargestUnit(value, MILLISECONDS, 'ms'),
  };
  return converter;
}

function readBytes(text: string): number {
  const match = text.length <= LONGEST_QUANTITY && /^(\d+(?:\.\d+)?|\.\d+)(?: ?([a-z]+))?$/i.exec(text);
  const [, amount, unit = 'B'] = match || [];
  const size = Object.entries(BYTES).find(([name]) => name.toLowerCase() === unit.toLowerCase())?.[1];
  if (!amount || !size) {
    const letter = unit.toUpperCase();
    const tip = /^[KMGTP]$/.test(letter)
      ? tell('writeOneOf', { spellings: ['B', 'iB'].map((end) => bare(amount + letter + end)) })
      : undefined;
    refuse(tell('notSize'), tip);
  }
  const { value, whole } = scale(amount, size);
  return whole ? value : refuse(tell('notWholeBytes'));
}

/**
 * A size such as `512`, `10MB` (powers of 1000) or `4KiB` (powers of 1024), in bytes. It refuses `10M`, which could be
 * either, and part of a byte.
 */
export function bytes(...none: NoOptions): ValueType<number>;
export function bytes(): ValueType<number> {
  const converter: Converter<number> = {
    info: { name: 'bytes' },
    parse: readBytes,
    format: (value) => inLargestUnit(value, BYTES, 'B'),
  };
  return converter;
}
