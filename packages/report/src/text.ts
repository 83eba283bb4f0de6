import {
  bare,
  type Message,
  type Part,
  placeIn,
  render,
  renderPart,
  sayOfReport,
  type Voice,
  widthOf,
} from '@argloom/base';
import { printable, type Source } from 'argloom';
import type { ReportData } from './gather';
import type { Json } from './to-json';

/** A longer cell pushes the rest of its own row along, rather than every row. */
const WIDEST_COLUMN = 32;

/** A huge value is far past any column, and measuring all of it would be slow. */
const cellWidth = (cell: string) => widthOf(cell.slice(0, WIDEST_COLUMN * 16));

export function originOf(source: Source): Part {
  if (source.kind === 'default') return sayOfReport('originDefault');
  if (source.kind === 'subset') return sayOfReport('originSetBy', { name: source.parent });
  if (source.kind === 'argv') return placeIn(source) || sayOfReport('originLine');
  return placeIn({ ...source, name: source.kind === 'env' ? source.variable : source.key && bare(source.key) });
}

function describeTime(ns: number): string {
  const [size, unit] = ns >= 1e9 ? [1e9, 's'] : ns >= 1e6 ? [1e6, 'ms'] : [1e3, 'µs'];
  return `${(ns / size).toFixed(3)} ${unit}`;
}

/** Text stands bare, unless that would hide where it starts or ends. */
export const describeValue = (value: Json): string =>
  typeof value === 'string' && value && value === value.trim() ? value : JSON.stringify(value);

/** A cell that is a string is shown as it is, so a user's text in it has been masked already. */
export type Row = readonly Part[];

export function section(title: Message, cells: readonly Row[], voice: Voice): string[] {
  const rows = cells.map((row) => row.map((cell) => printable(renderPart(cell, voice))));
  const widestIn = (column: number) =>
    rows
      .map((row) => cellWidth(row[column] ?? ''))
      .reduce((most, width) => (width > most && width <= WIDEST_COLUMN ? width : most), 0);
  const widths = rows[0]?.map((_, column) => widestIn(column)) ?? [];
  const padded = (cell: string, column: number) =>
    cell + ' '.repeat(Math.max((widths[column] ?? 0) - cellWidth(cell), 0));
  const lines = rows.map((row) => `  ${row.map(padded).join('  ')}`.trimEnd());
  return lines.length ? [`${printable(render(title, voice))}:\n${lines.join('\n')}\n`] : [];
}

/** An array shows where its items end. Anything else reads best as it would be typed. */
export function describeHeld(value: Json, text: string | null | undefined, voice: Voice): string {
  const shown = Array.isArray(value) || !text ? value : text;
  return shown === null ? render(sayOfReport('heldNothing'), voice) : describeValue(shown);
}

export function renderText(data: ReportData, voice: Voice): string {
  const argumentRows = data.arguments.map(({ id, command, value, text, source }) => [
    command ? `${command} ${id}` : id,
    describeHeld(value, text, voice),
    `(${renderPart(originOf(source), voice)})`,
  ]);
  const valueRows = data.values.map(({ name, value }) => [name, describeHeld(value, null, voice)]);
  const timerRows = data.timers.map(({ name, ns, running }) => [
    name,
    describeTime(ns),
    running ? sayOfReport('reportRunning') : '',
  ]);
  return [
    ...section(sayOfReport('reportArguments', { command: data.command ?? '' }), argumentRows, voice),
    ...section(sayOfReport('reportValues'), valueRows, voice),
    ...section(sayOfReport('reportTimers'), timerRows, voice),
  ].join('\n');
}
