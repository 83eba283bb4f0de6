import {
  andThen,
  filesSought,
  ignore,
  type Message,
  ownTexts,
  type Pending,
  render,
  sayOfExplain,
  sayOfPluginArgument,
  shorten,
} from '@argloom/base';
import { flag, type Introspection, introspect, type Plugin, type PluginContext, quote, type Trace } from 'argloom';
import { lossRows } from './explain-losses';
import { type Findings, type Subject, subjectOf } from './explain-subject';
import { wordRows } from './explain-words';
import { describeHeld, originOf, type Row, section } from './text';
import { toJson } from './to-json';

/** A shell's glob may give a positional any number of operands, and each has its own row already. */
const LONGEST_VALUE = 400;

function isAsked({ run, lost, start, dashesAt }: Trace, inside: Introspection): boolean {
  // After an unknown command the words are no longer sorted, and that line needs explaining most.
  if (lost && run.words.slice(start, dashesAt).includes('--explain')) return true;
  // The id is compared first, which spares an ordinary run the describing of its schema.
  const latest = run.typed.findLast(
    ({ argument }) => argument.declaredId === 'explain' && inside.schema().arguments[argument.slot]?.builtin,
  );
  return !!latest?.on;
}

function valueRows(subject: Subject, isParsed: boolean): Row[] {
  const { inside, trace, infoOf, conceal, voice } = subject;
  const described = new Map(inside.schema().arguments.map((argument) => [argument.key, argument]));
  const refused = new Set(trace.run.plan.filter((entry) => (entry.root ?? entry).failed || entry.failed).map(infoOf));
  const latest = new Map(trace.run.plan.map((entry) => [infoOf(entry), entry]));
  return inside.values().flatMap(({ key, value, text, source }) => {
    const argument = described.get(key);
    if (!argument || argument.builtin) return [];
    const entry = latest.get(argument);
    const isComputed = !entry && argument.computedDefault;
    const held = shorten(describeHeld(toJson(value, conceal, voice), text && conceal(text), voice), LONGEST_VALUE);
    if (isComputed)
      return [[argument.label, isParsed ? held : sayOfExplain('explainUnknownValue'), sayOfExplain('explainComputed')]];
    const shown = refused.has(argument) ? sayOfExplain('explainRefusedValue') : held;
    return [[argument.label, shown, entry ? subject.placeOf(entry) : originOf(source)]];
  });
}

function stepRows({ inside, rehearsal }: Subject): Row[] {
  const all = inside.schema().arguments;
  const command = inside.command();
  const steps = rehearsal.actions().map((slot) => sayOfExplain('explainActionStep', { name: all[slot]?.label ?? '' }));
  if (rehearsal.hasRun) steps.push(sayOfExplain('explainCommandStep', { name: command && quote(command) }));
  return steps.map((step, at) => [`${at + 1}.`, step]);
}

function verdictOf(subject: Subject, isAccepted: boolean, unchecked: readonly string[]): string[] {
  const errors = subject.trace.run.diagnostics.filter(({ severity }) => severity === 'error');
  const codes = [...new Set(errors.map(({ code }) => code))];
  const lines: Message[] = [isAccepted ? sayOfExplain('explainAccepted') : sayOfExplain('explainRefused', { codes })];
  if (unchecked.length) lines.push(sayOfExplain('explainUnchecked', { names: unchecked.map(quote) }));
  if (subject.rehearsal.mayAsk && codes.includes('missing-required')) lines.push(sayOfExplain('explainMayAsk'));
  return [lines.map((line) => `${render(line, subject.voice)}\n`).join('')];
}

function fileRows({ conceal, voice }: Subject, { memory }: PluginContext): Row[] {
  return Array.from(filesSought(memory), ([file, outcome]) => [conceal(file), render(outcome, voice)]);
}

function explain(trace: Trace, context: PluginContext, isParsed: boolean, ofParse: Findings): Pending {
  const inside = introspect(context);
  const progress = inside.progress();
  const ofValidate = inside.rehearsal().findings();
  const unchecked: string[] = [];
  // Returning from a synchronous `parse` to wait would let the program go on, so such a validator is passed over.
  const wait = (pending: PromiseLike<void>, slot: number): Pending => {
    if (progress.mayWait) return pending;
    ignore(pending);
    unchecked.push(inside.schema().arguments[slot]?.label ?? '');
    return undefined;
  };
  return andThen(isParsed && inside.rehearsal().validate(wait), (isAccepted) => {
    progress.stop();
    const subject = subjectOf(trace, inside, context, ofParse.concat(ofValidate));
    const { voice } = subject;
    const command = inside.command();
    const sections = [
      ...section(sayOfExplain('explainWords'), wordRows(subject), voice),
      ...section(sayOfExplain('explainFiles'), fileRows(subject, context), voice),
      ...section(
        sayOfExplain('explainValues', { command: command && quote(command) }),
        valueRows(subject, isParsed),
        voice,
      ),
      ...section(sayOfExplain('explainLosses'), lossRows(subject), voice),
      ...section(sayOfExplain('explainSteps'), isAccepted ? stepRows(subject) : [], voice),
      ...verdictOf(subject, isAccepted, unchecked),
    ];
    inside.host.out(sections.join('\n'));
    inside.host.exit(isAccepted ? 0 : 2);
    return undefined;
  });
}

/**
 * Adds `--explain`, which prints to standard output how the line is read and what would run. The program then ends as
 * it does after `--help`, with exit code 0 if the line is accepted and 2 if not. Each argument is shown under today's
 * name, whichever name gave it.
 *
 * Types, `load`, `onParse`, `defaultFrom` and validators run, since the verdict depends on them. Actions, the command
 * and the plugins' `missing` and `parsed` hooks do not, so a value that a prompt would ask for counts as missing.
 * `parse()` cannot wait, so there a validator that returns a promise is passed over, and the explanation says so.
 */
export function explainOption(): Plugin {
  return {
    name: 'explainOption',
    arguments: {
      explain: flag({ env: false, ...ownTexts({ help: sayOfPluginArgument('explainFlagHelp') }) }),
    },
    rehearse(trace, context) {
      const inside = introspect(context);
      if (!isAsked(trace, inside)) return undefined;
      const findings = inside.rehearsal().findings();
      return (isParsed) => explain(trace, context, isParsed, findings);
    },
  };
}
