import { type Entry, indexAt, type Run, type Source, sourceAt, sourceOfEntry } from '../parse/run';
import type { Argument } from '../schema/model';
import { quotedLabel } from '../schema/names';
import { printable, quote, shorten } from './text';

/** What kind of mistake a diagnostic is about. The codes are stable, while messages may improve. */
export type DiagnosticCode =
  | 'unknown-option'
  | 'ambiguous-option'
  | 'missing-value'
  | 'unwanted-value'
  | 'bad-value'
  | 'option-as-value'
  | 'repeated'
  | 'extra-operand'
  | 'missing-required'
  | 'missing-dependency'
  | 'conflict'
  | 'invalid'
  | 'deprecated'
  | 'unknown-command'
  | 'missing-command'
  | 'unknown-key'
  | 'bad-file'
  | 'limit';

/** A user's mistake, or a warning. Its texts are safe to print. */
export interface Diagnostic {
  readonly code: DiagnosticCode;
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly tip?: string;
  /** The id of the argument that it is about. */
  readonly argument?: string;
  /** The place in `argv` of the offending word. */
  readonly index?: number;
}

type Severity = Diagnostic['severity'];

export const MOST_PRINTED = 20;
const MOST_KEPT = 200_000;
export const LONGEST_MESSAGE = 1200;

/** Whether further diagnostics will only be counted, so that a costly tip would be wasted. */
export const isFlooded = (run: Run): boolean => run.diagnostics.length - run.printed >= MOST_PRINTED;

const clean = (text: string) => printable(shorten(text, LONGEST_MESSAGE));

/** Records a diagnostic. `at` is the position of the offending word. */
export function report(
  run: Run,
  code: DiagnosticCode,
  message: string,
  argument?: Argument,
  at = -1,
  tip?: string,
  severity: Severity = 'error',
): void {
  // Each kind of message may come millions of times. The last place is kept for an error.
  const isSpare = code !== 'limit' && (severity === 'warning' || run.diagnostics.at(-1)?.severity === 'error');
  if (run.diagnostics.length >= MOST_KEPT && isSpare) {
    run.unkept++;
    return;
  }
  run.diagnostics.push({
    code,
    severity,
    message: clean(message),
    ...(tip && { tip: clean(tip) }),
    ...(argument && { argument: argument.id }),
    ...(at >= 0 && { index: indexAt(run, at) }),
  });
}

/** Such as `PORT in .env:3`, or the empty text for a word that was typed. */
function describeSource(source: Source): string {
  const file = 'file' in source ? `${shorten(source.file)}${source.line ? `:${source.line}` : ''}` : '';
  const name = source.kind === 'env' ? source.variable : source.kind === 'config' ? `key ${quote(source.key)}` : '';
  return name && file ? `${name} in ${file}` : name || file;
}

/** Reports a word, with the argument file that held it, if any. */
export function reportAt(
  run: Run,
  code: DiagnosticCode,
  message: string,
  at: number,
  argument?: Argument,
  tip?: string,
  severity?: Severity,
): void {
  const place = describeSource(sourceAt(run, at));
  report(run, code, place ? `${message} (from ${place})` : message, argument, at, tip, severity);
}

export function reportEntry(
  run: Run,
  code: DiagnosticCode,
  message: string,
  entry: Entry,
  tip?: string,
  severity?: Severity,
): void {
  report(run, code, message, entry.argument, entry.at, tip, severity);
}

/** Such as `'--color' (set by '--fancy' from APP_FANCY)`: the argument, and what the user did to give it. */
export function describeEntry(run: Run, entry: Entry): string {
  const place = describeSource(sourceOfEntry(run, entry.root ?? entry));
  const origin = `${entry.root ? `set by ${quotedLabel(entry.root.argument)} ` : ''}${place && `from ${place}`}`.trim();
  return `${quotedLabel(entry.argument)}${origin && ` (${origin})`}`;
}

/** The same, for an argument that is set. */
export const describeArgument = (run: Run, argument: Argument): string =>
  describeEntry(run, run.slots[argument.slot] as Entry);

export function reportConflict(run: Run, a: Argument, b: Argument): void {
  const [first, second] = [a, b].map((argument) => run.slots[argument.slot]) as [Entry, Entry];
  // A subset leads, as it is the surprise. Otherwise the later word does.
  const leads = Number(!!first.root) - Number(!!second.root) || first.at - second.at;
  const [subject, object] = leads >= 0 ? [first, second] : [second, first];
  const tip = a.spec.required === true && b.spec.required === true ? 'give exactly one of them' : undefined;
  const message = `${describeEntry(run, subject)} conflicts with ${describeEntry(run, object)}`;
  report(run, 'conflict', message, subject.argument, Math.max(first.at, second.at), tip);
}
