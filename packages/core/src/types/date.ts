import type { Converter, ValueType } from '../records/value-type';
import { refuse } from './converter';

function readDate(text: string): Date {
  const match = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/.exec(
    text.toUpperCase(),
  );
  if (!match) refuse('expected an ISO 8601 date, such as 2024-03-31 or 2024-03-31T14:30:00Z');
  const [, day, time, seconds = ':00', fraction = '', zone = time ? '' : 'Z'] = match;
  if (/[1-9]/.test(fraction.slice(3))) refuse('finer than a millisecond', 'keep three decimals');
  const clock = `${day}T${time ?? '00:00'}${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}`;
  const offset = zone.length > 1 ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}` : zone;
  const value = new Date(clock + offset);
  // Date rolls 30 February over into March, and an hour that summer time skips into the next.
  const exists = new Date(`${clock}Z`).toJSON() === `${clock}Z` && !Number.isNaN(value.getTime());
  if (!exists || (!zone && value.getHours() !== Number(time?.slice(0, 2)))) refuse('no such date or time');
  return value;
}

/** An ISO 8601 date. A day alone is midnight UTC, and a time without an offset is local. */
export function date(): ValueType<Date> {
  const converter: Converter<Date> = {
    info: { name: 'date' },
    parse: readDate,
    format: (value) => String(value.toJSON()).replace('T00:00:00.000Z', ''),
  };
  return converter;
}
