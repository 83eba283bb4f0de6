import { command, define, flag, path, positional } from 'argloom';
import { counted, formatField, print, printJson } from '../output/print';
import { hasLaterSets, readSchema } from '../schema/stored';
import type { Change } from './changes';
import { ONLY_IF_STRICT, type Severity } from './codes';
import { compare } from './compare';
import { type Sample, sampler } from './sample';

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

interface Shown extends Omit<Change, 'lead'> {
  readonly line: Sample | undefined;
}

function describeChange({ severity, message, line }: Shown): string[] {
  const headline = `${severity}: ${message}`;
  if (!line) return [headline];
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
  const all = compare(before, after).filter(({ code }) => options.strict || !ONLY_IF_STRICT.includes(code));
  const shown = mostShown(before.arguments.length);
  const hasLines = all.some(({ lead }) => lead) && ![before, after].some(hasLaterSets);
  const lineFor = hasLines ? sampler(before, after) : () => undefined;
  const changes = all.map(
    ({ lead, ...change }, at): Shown => ({ ...change, line: lead && at < shown ? lineFor(lead) : undefined }),
  );
  const count = (wanted: Severity) => changes.filter(({ severity }) => severity === wanted).length;
  const summary = { breaking: count('breaking'), warnings: count('warning'), notes: count('note') };
  if (options.format === 'json') printJson({ formatVersion: 1, summary, changes });
  else print([...changes.flatMap(describeChange), summaryOf(summary.breaking, summary.warnings)]);
  if (summary.breaking || (options.strict && summary.warnings)) process.exitCode = 1;
}

command({ name: 'diff', help: 'Name the changes between two schemas that break existing command lines', run: diff });
