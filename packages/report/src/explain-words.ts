// How each word of a line was read.

import {
  everyNameOf,
  groupBy,
  isUnder,
  lastWord,
  MASK,
  type Message,
  remember,
  render,
  renderPart,
  sayOfExplain,
  shorten,
  unicodePattern,
} from '@argloom/base';
import { type ArgumentInfo, type CommandInfo, type Diagnostic, quote, type TraceEntry } from 'argloom';
import { holdsSecret, type Subject, valuePositions } from './explain-subject';
import { mayLackModules } from './explain-unloaded';
import { describeValue, type Row } from './text';

/** What is known of one word. */
interface WordNotes {
  readonly notes: Message[];
  /** The argument that it has named last. */
  argument?: ArgumentInfo;
  /** The declared name with which it starts, which is never masked. */
  name?: string;
  /** The word, with an attached secret masked. */
  shown: string;
  /** Whether some of it has no known meaning, so that it may be a secret whose name was mistyped. */
  isStray: boolean;
}

function readEntry(subject: Subject, byWord: readonly WordNotes[], entry: TraceEntry): void {
  const argument = subject.infoOf(entry);
  const { label, kind } = argument;
  const { at, last, text } = entry;
  for (const position of valuePositions(entry, argument))
    byWord[position]?.notes.push(
      sayOfExplain(kind === 'positional' ? 'explainOperand' : 'explainValueOf', { name: label }),
    );
  const named = byWord[at];
  if (kind === 'positional' || !named) return;
  const isAttached = text !== undefined && last === at;
  const isFlag = kind === 'flag';
  const note = isAttached
    ? sayOfExplain(isFlag ? 'explainFlagWithValue' : 'explainOptionWithValue', {
        name: label,
        value: subject.textOf(entry),
      })
    : sayOfExplain(isFlag ? 'explainFlag' : 'explainOption', { name: label, isOff: !entry.on });
  // A variadic option has an entry for each of its values, but was named once.
  const isFurtherValue = last !== at && named.argument === argument;
  if (!isFurtherValue) named.notes.push(note);
  named.argument = argument;
  const [name = ''] = named.shown.split('=', 1);
  if (everyNameOf(argument).includes(name)) named.name = name;
  if (!isAttached || !text) return;
  const shown = argument.secret ? MASK : subject.conceal(text);
  if (shown !== text) named.shown = named.shown.endsWith(text) ? named.shown.slice(0, -text.length) + shown : MASK;
}

/** The chosen command and those above it, outermost first. */
const pathOf = ({ inside }: Subject): CommandInfo[] =>
  inside.schema().commands.filter(({ name }) => name && isUnder(inside.command(), name));

const EXTRA_OPERANDS = {
  error: 'explainExtraOperand',
  ignore: 'explainIgnoredOperand',
  keep: 'explainKeptOperand',
  warn: 'explainKeptOperand',
} as const;

function readLeftovers(subject: Subject, byWord: readonly WordNotes[]): void {
  const { items, dashesAt } = subject.trace;
  const schema = subject.inside.schema();
  const policy =
    pathOf(subject).findLast(({ policies }) => policies?.extraOperands)?.policies?.extraOperands ??
    schema.extraOperands;
  byWord[dashesAt]?.notes.push(sayOfExplain('explainDashes'));
  // Such a module may have a positional that is a secret.
  const lacksModules = mayLackModules(schema);
  let afterKeptOption = -1;
  for (const { at, kept, end = at } of items) {
    const known = byWord[at];
    if (known && kept !== undefined) {
      const isOption = kept[0] === '-' && at < dashesAt;
      known.notes.push(sayOfExplain(known.notes.length ? 'explainRestKept' : 'explainKept'));
      known.isStray = isOption || at === afterKeptOption;
      if (isOption) afterKeptOption = at + 1;
    }
    for (let position = at; position < end; position++) {
      const extra = byWord[position];
      if (!extra || extra.notes.length) continue;
      extra.notes.push(sayOfExplain(EXTRA_OPERANDS[policy]));
      extra.isStray = policy === 'error' || lacksModules || position === afterKeptOption;
    }
  }
}

/** The words that nothing has claimed name the commands, or else are mistakes. Returns the commands that no word names. */
function readUnclaimed(subject: Subject, byWord: readonly WordNotes[]): CommandInfo[] {
  const { run, start, lost } = subject.trace;
  const path = pathOf(subject);
  const implied: CommandInfo[] = [];
  const lastClaimed = byWord.findLastIndex(({ notes }, at) => notes.length && at !== subject.trace.dashesAt);
  let isPastReading = false;
  for (const [at, known] of byWord.entries()) {
    if (at < start || known.notes.length) continue;
    const word = run.words[at] as string;
    const depth = path.findIndex(({ name, aliases }) => lastWord(name) === word || aliases.includes(word));
    if (depth >= 0 && path.slice(0, depth).every((command) => command.default)) {
      implied.push(...path.splice(0, depth));
      known.notes.push(sayOfExplain('explainCommand', { name: quote(path.shift()?.name ?? '') }));
      known.name = word;
      continue;
    }
    const problems = problemsAt(subject, at);
    const isUnknownCommand = lost && at > lastClaimed && problems.some(({ code }) => code === 'unknown-command');
    known.isStray = !isUnknownCommand || subject.rehearsal.looksSecret(at);
    if (isPastReading || !problems.length) known.notes.push(sayOfExplain('explainNotRead'));
    isPastReading ||= isUnknownCommand;
  }
  return implied.concat(path);
}

type Problem = Pick<Diagnostic, 'code' | 'severity'>;

const problemIndexes = new WeakMap<Subject, Record<'byIndex' | 'byPosition', Map<number | undefined, Problem[]>>>();

function problemsAt(subject: Subject, at: number): Problem[] {
  const { byIndex, byPosition } = remember(problemIndexes, subject, () => ({
    byIndex: groupBy(subject.trace.run.diagnostics, ({ index }) => [index]),
    byPosition: groupBy(subject.findings, (finding) => [finding.at]),
  }));
  const { expansion } = subject.trace.run;
  // The words of a file share the index of its `@file`, so only a finding's position tells which of them is meant.
  return (expansion?.origins[at] ? byPosition.get(at) : byIndex.get(expansion?.indexes[at] ?? at)) ?? [];
}

/** Leaves no more of a stray word than what looks like an option's name. */
function maskStray(word: string, secretIds: readonly string[]): string {
  const [name = ''] = unicodePattern('^--[\\p{L}\\d-]*=?|^-.').exec(word) ?? [];
  const id = secretIds.find((one) => name.slice(0, -4).includes(one));
  const shown = id ? name.slice(0, name.indexOf(id) + id.length) : name;
  return shown === word ? word : shown + MASK;
}

/** A row for each word as typed, with the words of an argument file beneath it. */
export function wordRows(subject: Subject): Row[] {
  const { run, start } = subject.trace;
  const schema = subject.inside.schema();
  const secretIds = schema.arguments
    .filter(holdsSecret)
    .flatMap(({ id, formerly = [] }) => [id, ...formerly.map((name) => name.slice(2))]);
  const mayHoldSecrets = secretIds.length > 0 || mayLackModules(schema);
  const byWord = run.words.map((shown): WordNotes => ({ notes: [], shown, isStray: false }));
  for (const entry of run.typed) readEntry(subject, byWord, entry);
  readLeftovers(subject, byWord);
  const implied = readUnclaimed(subject, byWord);
  const noted = (notes: readonly Message[], problems: readonly Problem[]) => {
    const say = (note: Message) => render(note, subject.voice);
    const told = problems.map(({ severity, code }) =>
      say(sayOfExplain('explainProblem', { code, isError: severity === 'error' })),
    );
    return [...notes.map(say), ...new Set(told)].join('; ');
  };
  const show = (word: string, name = '') => {
    const kept = word.startsWith(name) ? name : '';
    return describeValue(shorten(kept + subject.conceal(word.slice(kept.length))));
  };

  const cellsAt = (at: number): [word: string, notes: string] => {
    const { notes, name, shown, isStray } = byWord[at] as WordNotes;
    const problems = problemsAt(subject, at);
    const isMasked = mayHoldSecrets && (isStray || problems.some(({ code }) => code === 'unknown-option'));
    const safe = isMasked ? maskStray(shown, secretIds) : shown;
    const word = subject.isSecretWord(at) ? MASK : safe;
    return [show(word, name), noted(notes, problems)];
  };

  const rows: Row[] = [];
  const { argv = run.words, indexes, origins } = run.expansion ?? {};
  let at = start;
  for (let index = start; index < argv.length; index++) {
    const number = String(index - start + 1);
    const isAsTyped = !indexes || (indexes[at] === index && !origins?.[at]);
    if (isAsTyped) {
      rows.push([number, ...cellsAt(at++)]);
      continue;
    }
    const unread = run.diagnostics.filter((one) => one.index === index && ['bad-file', 'limit'].includes(one.code));
    rows.push([number, show(argv[index] as string), noted([sayOfExplain('explainArgumentFile')], unread)]);
    for (; indexes[at] === index; at++) {
      const [word, notes] = cellsAt(at);
      rows.push(['', `  ${word}`, `${notes} (${renderPart(subject.placeAt(at), subject.voice)})`]);
    }
  }
  return rows.concat(implied.map(({ name }) => ['', '', sayOfExplain('explainDefaultCommand', { name: quote(name) })]));
}
