import { sayOfValue as tell } from '@argloom/base';
import type { Converter, ValueType } from '../../records/value-type';
import { refuse } from '../errors/errors';
import { checkOptions } from '../errors/shape';

/** What `date` can be told. */
export interface DateOptions {
  /** The zone of a day or a time without an offset. By default a day alone is UTC, and a time is local. */
  zone?: 'utc' | 'local' | undefined;
}

/** What a local clock shows at that moment, in the form of `toJSON`. */
function localClock(value: Date): string {
  const shown = new Date(value);
  shown.setUTCFullYear(value.getFullYear(), value.getMonth(), value.getDate());
  shown.setUTCHours(value.getHours(), value.getMinutes(), value.getSeconds());
  return String(shown.toJSON());
}

function readDate(text: string, assumed: DateOptions['zone']): Date {
  const match = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(?:(:\d\d)(?:[.,](\d+))?)?(Z|[+-]\d\d(?::?\d\d)?)?)?$/.exec(
    text.toUpperCase(),
  );
  if (!match) refuse(tell('notDate'));
  const [, day = '', time, seconds = ':00', fraction = '', written] = match;
  const zone = written ?? ((assumed ? assumed === 'local' : time) ? '' : 'Z');
  if (/[1-9]/.test(fraction.slice(3))) refuse(tell('dateTooFine'), tell('dateTooFineTip'));
  const clock = `${day}T${time ?? '00:00'}${seconds}.${fraction.padEnd(3, '0').slice(0, 3)}`;
  const offset = zone.length > 1 ? `${zone.slice(0, 3)}:${zone.length > 3 ? zone.slice(-2) : '00'}` : zone;
  const value = new Date(clock + offset);
  // Date rolls 30 February over into March, and moves a time that the clocks skip past the gap.
  const exists = new Date(`${clock}Z`).toJSON() === `${clock}Z` && !Number.isNaN(value.getTime());
  // A day whose midnight is skipped still starts, only later.
  if (!exists || (!zone && !localClock(value).startsWith(time ? clock : day))) refuse(tell('noSuchDate'));
  return value;
}

function writeDate(value: Date, zone: DateOptions['zone']): string {
  const [day = '', time] = (zone === 'local' ? localClock(value) : String(value.toJSON())).split('T');
  const isWholeDay = time === '00:00:00.000Z' && +new Date(`${day}T00:00${zone === 'local' ? '' : 'Z'}`) === +value;
  return isWholeDay ? day : String(value.toJSON());
}

/**
 * An ISO 8601 date: `2024-03-31`, `2024-03-31T14:30`, or a time with an offset. Without `zone`, a day alone is midnight
 * UTC, and a time without an offset is local. Midnight UTC is still the day before in America, so a day that people
 * will read back wants `zone: 'local'`.
 *
 * It refuses `01/02/2024`, 30 February, a time that the clocks skip, and fractions of a millisecond. A local time that
 * the clocks show twice is the first of the two.
 */
export function date(options: DateOptions = {}): ValueType<Date> {
  checkOptions('date', options, { zone: ["'utc'", "'local'"] });
  const { zone } = options;
  const converter: Converter<Date> = {
    info: { name: 'date', zone },
    parse: (text) => readDate(text, zone),
    format: (value) => writeDate(value, zone),
  };
  return converter;
}
