import { command, define, flag, path, positional } from 'argloom';
import { counted, formatField, print, printJson } from '../output/print';
import { hasLaterSets, readSchema } from '../schema/stored';
import type { Change } from './changes';
import { ONLY_IF_STRICT, type Severity } from './codes';
import { compare } from './compare';
import { type Evidence, evidenceFinder } from './evidence';

/** How many changes get a line. Finding one takes time in step with the program's size, and so may their number. */
const mostShown = (size: number) => Math.max(20, Math.min(500, Math.floor(250_000 / size)));

const schemaFile = (help: string) => positional({ type: path({ kind: 'file' }), required: true, help });

const options = define(
  {
    old: schemaFile("The released program's schema, from 'argloom docs --format json'"),
    new: schemaFile("The changed program's schema"),
    ...formatField,
    strict: flag({ help: 'Exit with 1 on warnings too' }),
  },
  { command: 'diff' },
);

interface Shown extends Omit<Change, 'leads'> {
  readonly line: Evidence | undefined;
}

function describeChange({ severity, message, line }: Shown, wasSought: boolean): string[] {
  const headline = `${severity}: ${message}`;
  if (!line)
    return severity === 'breaking' && wasSought ? [headline, '  no line can be shown for certain'] : [headline];
  return [
    headline,
    `  was valid: ${line.text}`,
    ...line.assumes.map((assumption) => `  provided that ${assumption}`),
    `  ${line.outcome === 'refused' ? 'now refused' : 'now'}: ${line.reason}`,
  ];
}

function summaryOf(breaks: number, warnings: number): string {
  if (!breaks && !warnings) return 'Existing command lines keep working.';
  const warned = warnings ? ` ${counted(warnings, 'warning')}.` : '';
  return `${breaks ? `${counted(breaks, 'change')} would break existing command lines.` : 'No breaking change.'}${warned}`;
}

function diff(): void {
  const [before, after] = [readSchema(options.old), readSchema(options.new)];
  const all = compare(before, after).all.filter(({ code }) => options.strict || !ONLY_IF_STRICT.includes(code));
  const shown = mostShown(before.arguments.length);
  const seeksLines = all.some(({ leads }) => leads.length) && ![before, after].some(hasLaterSets);
  const lineFor = seeksLines ? evidenceFinder(before, after) : () => undefined;
  const changes = all.map((change, at): Shown => {
    const { code, severity, message, argument, commands } = change;
    return { code, severity, message, argument, commands, line: at < shown ? lineFor(change) : undefined };
  });
  const count = (wanted: Severity) => changes.filter(({ severity }) => severity === wanted).length;
  const summary = { breaking: count('breaking'), warnings: count('warning'), notes: count('note') };
  if (options.format === 'json') printJson({ formatVersion: 1, summary, changes });
  else
    print([
      ...changes.flatMap((change, at) => describeChange(change, at < shown)),
      summaryOf(summary.breaking, summary.warnings),
    ]);
  if (summary.breaking || (options.strict && summary.warnings)) process.exitCode = 1;
}

command({ name: 'diff', help: 'Name the changes between two schemas that break existing command lines', run: diff });
