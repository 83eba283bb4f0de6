import { describeSource, widthOf } from '@argloom/base';
import { printable, type Source } from 'argloom';
import type { ReportData } from './gather';
import type { Json } from './to-json';

/** A longer cell pushes the rest of its own row along, rather than every row. */
const WIDEST_COLUMN = 32;

/** A huge value is far past any column, and measuring all of it would be slow. */
const cellWidth = (cell: string) => widthOf(cell.slice(0, WIDEST_COLUMN * 16));

export function originOf(source: Source): string {
  if (source.kind === 'default') return 'default';
  if (source.kind === 'subset') return `set by ${source.parent}`;
  if (source.kind === 'argv') return describeSource(source) || 'command line';
  return describeSource({ ...source, name: source.kind === 'env' ? source.variable : source.key });
}

function describeTime(ns: number): string {
  const [size, unit] = ns >= 1e9 ? [1e9, 's'] : ns >= 1e6 ? [1e6, 'ms'] : [1e3, 'µs'];
  return `${(ns / size).toFixed(3)} ${unit}`;
}

/** Text stands bare, unless that would hide where it starts or ends. */
export function describeValue(value: Json): string {
  if (value === null) return '(none)';
  return typeof value === 'string' && value && value === value.trim() ? value : JSON.stringify(value);
}

export function section(title: string, unsafeRows: readonly (readonly string[])[]): string[] {
  const rows = unsafeRows.map((row) => row.map(printable));
  const widestIn = (column: number) =>
    rows
      .map((row) => cellWidth(row[column] ?? ''))
      .reduce((most, width) => (width > most && width <= WIDEST_COLUMN ? width : most), 0);
  const widths = rows[0]?.map((_, column) => widestIn(column)) ?? [];
  const padded = (cell: string, column: number) =>
    cell + ' '.repeat(Math.max((widths[column] ?? 0) - cellWidth(cell), 0));
  const lines = rows.map((row) => `  ${row.map(padded).join('  ')}`.trimEnd());
  return lines.length ? [`${title}:\n${lines.join('\n')}\n`] : [];
}

/** An array shows where its items end. Anything else reads best as it would be typed. */
export const describeHeld = (value: Json, text: string | null | undefined): string =>
  describeValue(Array.isArray(value) || !text ? value : text);

export function renderText(data: ReportData): string {
  const argumentRows = data.arguments.map(({ id, command, value, text, source }) => [
    command ? `${command} ${id}` : id,
    describeHeld(value, text),
    `(${originOf(source)})`,
  ]);
  return [
    ...section(data.command ? `Arguments of ${printable(data.command)}` : 'Arguments', argumentRows),
    ...section(
      'Values',
      data.values.map(({ name, value }) => [name, describeValue(value)]),
    ),
    ...section(
      'Timers',
      data.timers.map(({ name, ns, running }) => [name, describeTime(ns), running ? '(running)' : '']),
    ),
  ].join('\n');
}
