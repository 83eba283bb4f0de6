// Words that parse, but were probably meant otherwise. Noting one never changes how the line is read.

import { didYouMean, echo, type Message, maskIf, offer, quote, say, sayShared, sayOfSlip as tell } from '@argloom/base';
import { noteMiss } from '../../model/diagnostics/report';
import { argumentFor } from '../../model/schema/commands';
import { labelOf, quotedLabel, withValue } from '../../model/schema/names';
import { viewIn } from '../../model/schema/view';
import { argumentSpelled } from '../../model/words/namings';
import { isLong, type Naming, readWord, splitAtEquals } from '../../model/words/word';
import type { Entry } from '../../records/run';
import type { Argument } from '../../records/schema';
import type { Run, Scan } from '../../records/state';

/** Matches the start of a word in which a word processor has put a dash in place of the hyphens. */
export const TYPOGRAPHIC_DASH = /^-?[\u2010-\u2015\u2212][-\u2010-\u2015\u2212]?/;

/** For a word after `--` that would have meant something before it. pnpm passes on a `--` that npm takes away. */
export function tipForDashes({ command }: Run, word: string): Message | undefined {
  const [name] = splitAtEquals(word);
  const isOption = argumentFor(command.defaultChild ?? command, isLong(name) ? name : name.slice(0, 2));
  if (!isOption && !command.children.has(word)) return undefined;
  return say('afterDashesTip', { isCommand: !isOption });
}

/** An option and its value in a spelling that is no near miss, if there is one. */
function apart(argument: Argument, text: string): string | undefined {
  if (isLong(labelOf(argument))) return withValue(argument, text);
  return argument.needsValue ? `${labelOf(argument)} ${text}` : undefined;
}

/** The short options of a word such as `-all`, each written by itself. */
function lettersApart({ command }: Run, word: string): string | undefined {
  const words = Array.from(readWord(command, word, false), ({ name, argument, attached }) =>
    argument && attached !== undefined ? apart(argument, attached) : name,
  );
  return words.includes(undefined) ? undefined : words.join(' ');
}

const ifMeant = (spelling: string | undefined) =>
  spelling ? tell('asReadTip', { spelling: echo(spelling) }) : undefined;

/** Notes `-output`, which is read as `-o utput`. Returns whether the word is such a one. */
function noteOneDash({ run, at }: Scan, { name, argument }: Naming): boolean {
  const [typed] = splitAtEquals(run.words[at] as string);
  const meant = typed.length > 2 ? argumentSpelled(run, at, `-${typed}`) : undefined;
  if (!meant) return false;
  const word = quote(typed);
  noteMiss(run, {
    at,
    message:
      argument?.kind === 'option' ? tell('oneDashWithValue', { word, name: quote(name) }) : tell('oneDash', { word }),
    tip: didYouMean(`-${typed}`),
    literally: ifMeant(lettersApart(run, meant.secret ? typed : (run.words[at] as string))),
    argument: meant,
    sureness: 'exact',
    explainsWord: true,
  });
  return true;
}

/** Notes `-o=x`, which gives the value `=x`. */
function noteEquals({ run, at }: Scan, { name, argument, attached = '' }: Naming): void {
  const isAttachedAsTyped = run.words[at]?.endsWith(name.slice(1) + attached);
  if (argument?.kind !== 'option' || !/^=./s.test(attached) || !isAttachedAsTyped) return;
  const value = maskIf(argument.secret, attached.slice(1));
  noteMiss(run, {
    at,
    message: tell('startsWithEquals', { name: quote(name) }),
    tip: sayShared('didYouMean', { name: echo(withValue(argument, value)) }),
    literally: ifMeant(apart(argument, `=${value}`)),
    argument,
    sureness: 'exact',
    explainsWord: true,
  });
}

/** Looks at one name in a word of short options. `isFirst` says that the word begins with it. */
export function noteMissedOption(scan: Scan, naming: Naming, isFirst: boolean): void {
  if (isLong(naming.name) || isLong(scan.run.words[scan.at] as string)) return;
  if (!isFirst || !noteOneDash(scan, naming)) noteEquals(scan, naming);
}

/** Whether a word is one of those that a type is made of: a choice, or a boolean. */
export function isWordOf({ type }: Argument, word: string): boolean {
  const { name, choices = name === 'boolean' ? ['true', 'false'] : [] } = type.info.item ?? type.info;
  return choices.some((choice) => choice.toLowerCase() === word.toLowerCase());
}

/** What to write in place of a name with `word` after it. */
function spellingOf({ argument, on }: Entry, word: string): Message {
  const label = labelOf(argument);
  const [negation] = argument.negations;
  if (argument.kind === 'option')
    return tell('attachValueTip', { spelling: offer(withValue(argument, maskIf(argument.secret, word))) });
  // `--no-cache false` asks for the cache.
  const meant = on === /^t/i.test(word) ? label : negation;
  return meant ? tell('nameAloneTip', { name: offer(meant) }) : tell('leaveOutTip', { name: quote(label) });
}

/** How to give a word as an operand. Where a positional takes the words after `--`, only a path has another spelling. */
function asOperand(run: Run, word: string): Message {
  const atEnd = !viewIn(run).afterDashes;
  return tell('asOperandTip', { spelling: echo(atEnd ? `-- ${word}` : `./${word}`), atEnd });
}

/** Notes a word that names an option but for its dash. `taker` is the option that has taken it as a value, if any. */
function notePastedDash({ run, at }: Scan, word: string, taker?: Argument): void {
  const [typed] = splitAtEquals(word);
  const bare = typed.replace(TYPOGRAPHIC_DASH, '').replace(/[\u2010-\u2015]/g, '-');
  const meant = argumentSpelled(run, at, `--${bare}`) ? `--${bare}` : `-${bare}`;
  const argument = argumentSpelled(run, at, meant);
  if (!argument) return;
  const shown = maskIf(!!taker?.secret, argument.secret ? typed : word);
  noteMiss(run, {
    at,
    message: taker
      ? tell('readAsValue', { word: echo(shown), name: quotedLabel(taker) })
      : tell('readAsOperand', { word: echo(shown) }),
    tip: tell('pastedDashTip', {
      name: shown.length > typed.length ? echo(meant + shown.slice(typed.length)) : offer(meant),
    }),
    literally: taker ? ifMeant(withValue(taker, shown)) : asOperand(run, shown),
    argument,
    sureness: 'certain',
    explainsWord: true,
  });
}

/** Notes the `—dry-run` in `--tag a —dry-run`. */
export function notePastedValue(scan: Scan, { argument, text = '' }: Entry): void {
  if (TYPOGRAPHIC_DASH.test(text)) notePastedDash(scan, text, argument);
}

function noteDetachedValue({ run, at }: Scan, previous: Entry, word: string): void {
  const { argument } = previous;
  if (!isWordOf(argument, word) || viewIn(run).positionals.some((positional) => isWordOf(positional, word))) return;
  const shown = maskIf(argument.secret, word);
  noteMiss(run, {
    at,
    message: tell('detachedValue', { word: echo(shown), name: quotedLabel(argument) }),
    tip: spellingOf(previous, word),
    literally: asOperand(run, shown),
    argument,
    sureness: 'exact',
    explainsWord: true,
  });
}

/** Notes `—dry-run` with a pasted dash, and the `false` in `--cache false`. */
export function noteMissedOperand(scan: Scan, word: string): void {
  const previous = scan.items.at(-1);
  if (TYPOGRAPHIC_DASH.test(word)) notePastedDash(scan, word);
  else if (previous?.argument && previous.at === scan.at - 1 && previous.text === undefined && !previous.negated)
    noteDetachedValue(scan, previous, word);
}
