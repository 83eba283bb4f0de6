import { sayOfContent } from '@argloom/base';
import {
  escapedScalar,
  FileError,
  numberScalar,
  ODD_SPACE,
  oddSpaceError,
  stringScalar,
  type Tree,
} from '@argloom/config/formats/format';
import type { Scalar } from 'yaml';

const TIMESTAMP =
  /^(\d{4})-(\d\d?)-(\d\d?)(?:[Tt]|[ \t]+)(\d\d?)(:\d\d:\d\d(?:\.\d+)?)(?:[ \t]*(Z|[+-]\d\d?(?::\d\d)?))?$/;
const ANY_ODD = new RegExp(ODD_SPACE);
const ODD_EDGE = new RegExp(`^${ODD_SPACE}|${ODD_SPACE}$`);
/** A key's colon or an item's dash, which is only a letter of a text when no ordinary space follows it. */
const ODD_MARK = new RegExp(`^([\\w.-]+:|-)${ODD_SPACE}`);

/** YAML's timestamps are looser than ISO 8601, which `date()` reads. */
function toIso(written: string, defaultZone: string): string {
  const [, year, month, day, hour, rest, zone = defaultZone] = TIMESTAMP.exec(written) ?? [];
  const [mm, dd, hh] = [month, day, hour].map((part) => part?.padStart(2, '0'));
  return year ? `${year}-${mm}-${dd}T${hh}${rest}${zone.replace(/^([+-])(\d)\b/, '$10$2')}` : written;
}

/** Refuses what is valid YAML but never meant: a pasted space taken for a letter. */
export function checkScalar({ type, range, source = '' }: Scalar, text: string, line: number): void {
  const [start = 0, end] = range ?? [];
  if (type !== 'PLAIN') return;
  if (ODD_EDGE.test(source)) throw oddSpaceError(source, line);
  if (!ANY_ODD.test(source)) return;
  // Lines that start with such a mark are folded into one text, in place of a table or a list.
  const lines = text.slice(text.lastIndexOf('\n', start) + 1, end).split('\n');
  const at = lines.findIndex((one) => ODD_MARK.test(one.trimStart()));
  if (at >= 0) throw oddSpaceError(lines[at] ?? '', line + at);
}

export function toScalar({ value, type, range, source = '' }: Scalar, text: string, line: number): Tree {
  if (value === null) return { kind: 'null' };
  if (typeof value === 'number' || typeof value === 'bigint') return numberScalar(value, source);
  if (typeof value === 'boolean') return { kind: 'scalar', text: String(value), written: source, value };
  if (ArrayBuffer.isView(value)) throw new FileError(sayOfContent('binaryValue'), { line });
  const scalar =
    type === 'QUOTE_DOUBLE' ? escapedScalar(source, text.slice(range?.[0], range?.[1]), line) : stringScalar(source);
  if (type === 'PLAIN' && /^[+-]?\d+(_\d+)+(\.\d*)?$/.test(source)) return { ...scalar, mayBeNumber: true };
  // Where the file asks for YAML 1.1's timestamps, one without an offset is in UTC.
  return { ...scalar, text: toIso(source, typeof value === 'object' ? 'Z' : '') };
}
