// How each word of a line was read.

import { groupBy, isUnder, lastWord, MASK, remember, shorten } from '@argloom/base';
import { type CommandInfo, type Diagnostic, quote, type TraceEntry } from 'argloom';
import { holdsSecret, type Subject, valuePositions } from './explain-subject';
import { mayLackModules } from './explain-unloaded';
import { describeValue } from './text';

/** What is known of one word. */
interface WordNotes {
  readonly notes: string[];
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
    byWord[position]?.notes.push(kind === 'positional' ? `operand for ${label}` : `value of ${label}`);
  const named = byWord[at];
  if (kind === 'positional' || !named) return;
  const isAttached = text !== undefined && last === at;
  const note = isAttached
    ? `${kind} ${label} with the value ${subject.textOf(entry)}`
    : `${kind} ${label}${entry.on ? '' : ', turned off'}`;
  // A variadic option has an entry for each of its values, but was named once.
  const isFurtherValue = last !== at && named.notes.at(-1)?.startsWith(`${kind} ${label}`);
  if (!isFurtherValue) named.notes.push(note);
  if (!isAttached || !text) return;
  const shown = argument.secret ? MASK : subject.conceal(text);
  if (shown !== text) named.shown = named.shown.endsWith(text) ? named.shown.slice(0, -text.length) + shown : MASK;
}

/** The chosen command and those above it, outermost first. */
const pathOf = ({ inside }: Subject): CommandInfo[] =>
  inside.schema().commands.filter(({ name }) => name && isUnder(inside.command(), name));

function readLeftovers(subject: Subject, byWord: readonly WordNotes[]): void {
  const { items, dashesAt } = subject.trace;
  const schema = subject.inside.schema();
  const policy =
    pathOf(subject).findLast(({ policies }) => policies?.extraOperands)?.policies?.extraOperands ??
    schema.extraOperands;
  const fate = { error: '', ignore: ', ignored', keep: ', kept for rest()', warn: ', kept for rest()' }[policy];
  byWord[dashesAt]?.notes.push('end of the options');
  // Such a module may have a positional that is a secret.
  const lacksModules = mayLackModules(schema);
  let afterKeptOption = -1;
  for (const { at, kept, end = at } of items) {
    const known = byWord[at];
    if (known && kept !== undefined) {
      const isOption = kept[0] === '-' && at < dashesAt;
      known.notes.push(known.notes.length ? 'the rest is kept for rest()' : 'kept for rest()');
      known.isStray = isOption || at === afterKeptOption;
      if (isOption) afterKeptOption = at + 1;
    }
    for (let position = at; position < end; position++) {
      const extra = byWord[position];
      if (!extra || extra.notes.length) continue;
      extra.notes.push(`extra operand${fate}`);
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
      known.notes.push(`command ${quote(path.shift()?.name ?? '')}`);
      continue;
    }
    const problems = problemsAt(subject, at);
    const isUnknownCommand = lost && at > lastClaimed && problems.some(({ code }) => code === 'unknown-command');
    known.isStray = !isUnknownCommand || subject.rehearsal.looksSecret(at);
    if (isPastReading || !problems.length) known.notes.push('not read');
    isPastReading ||= isUnknownCommand;
  }
  return implied.concat(path);
}

const problemIndexes = new WeakMap<Subject, Map<number | undefined, Diagnostic[]>>();

/** So many of an argument file's diagnostics are matched to its words, which is as many as are printed. */
const MOST_MATCHED = 20;

function problemsAt(subject: Subject, at: number): Diagnostic[] {
  const { diagnostics, expansion, words } = subject.trace.run;
  const byIndex = remember(problemIndexes, subject, () => groupBy(diagnostics, ({ index }) => [index]));
  const found = byIndex.get(expansion?.indexes[at] ?? at) ?? [];
  const origin = expansion?.origins[at];
  if (!origin) return found;
  // The words of a file share the index of its `@file`, so only the message tells which of them is meant.
  const [name = ''] = (words[at] as string).split('=', 1);
  return found.slice(0, MOST_MATCHED).filter(({ message }) => {
    const letter = /^unknown option '-([^-])'/u.exec(message)?.[1];
    const isNamed = letter ? /^-[^-]/.test(name) && name.includes(letter) : message.includes(quote(name));
    return isNamed && message.includes(`${origin.file}:${origin.line})`);
  });
}

/** Leaves no more of a stray word than what looks like an option's name. */
function maskStray(word: string, secretIds: readonly string[]): string {
  const [name = ''] = /^--[\p{L}\d-]*=?|^-./u.exec(word) ?? [];
  const id = secretIds.find((one) => name.slice(0, -4).includes(one));
  const shown = id ? name.slice(0, name.indexOf(id) + id.length) : name;
  return shown === word ? word : shown + MASK;
}

/** A row for each word as typed, with the words of an argument file beneath it. */
export function wordRows(subject: Subject): string[][] {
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
  const noted = (problems: readonly Diagnostic[]) =>
    new Set(problems.map(({ severity, code }) => `${severity}: ${code}`));
  const show = (word: string) => describeValue(shorten(subject.conceal(word)));

  const cellsAt = (at: number): [word: string, notes: string] => {
    const { notes, shown, isStray } = byWord[at] as WordNotes;
    const problems = problemsAt(subject, at);
    const isMasked = mayHoldSecrets && (isStray || problems.some(({ code }) => code === 'unknown-option'));
    const safe = isMasked ? maskStray(shown, secretIds) : shown;
    const word = subject.isSecretWord(at) ? MASK : safe;
    return [show(word), [...notes, ...noted(problems)].join('; ')];
  };

  const rows: string[][] = [];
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
    rows.push([number, show(argv[index] as string), ['argument file', ...noted(unread)].join('; ')]);
    for (; indexes[at] === index; at++) {
      const [word, notes] = cellsAt(at);
      rows.push(['', `  ${word}`, `${notes} (${subject.placeAt(at)})`]);
    }
  }
  return rows.concat(implied.map(({ name }) => ['', '', `command ${quote(name)}, by default`]));
}
