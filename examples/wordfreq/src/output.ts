import { choice, Flag, Group, integer, Option } from 'argloom';

type Row = readonly [term: string, count: number];

const FORMATS = {
  table(rows: readonly Row[]): string[] {
    const width = String(rows[0]?.[1]).length;
    return rows.map(([term, count]) => `${String(count).padStart(width)}  ${term}`);
  },
  // A term holds only letters, digits, spaces and apostrophes, so it needs no quotes.
  csv: (rows: readonly Row[]) => ['term,count', ...rows.map((row) => row.join(','))],
  json: (rows: readonly Row[]) => [JSON.stringify(rows.map(([term, count]) => ({ term, count })))],
};

@Group({ title: 'Output' })
export class Output {
  @Option({ short: 'n', type: integer({ min: 1 }), valueName: 'N', help: 'Show the N most frequent terms' })
  static top = 20;

  @Flag({ short: 'a', help: 'Show every term', conflictsWith: ['top'] })
  static all = false;

  @Option({ type: choice(['table', 'csv', 'json']), help: 'How to print them' })
  static format: keyof typeof FORMATS = 'table';
}

export function writeCounts(rows: readonly Row[]): void {
  const lines = FORMATS[Output.format](Output.all ? rows : rows.slice(0, Output.top));
  if (lines.length) console.log(lines.join('\n'));
}
