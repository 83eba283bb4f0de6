import { addTo, lastWord, sayOfSpelling } from '@argloom/base';
import { currentRun } from '../../model/calls/progress';
import { isError } from '../../model/diagnostics/report';
import { StageError } from '../../model/errors/errors';
import { isReplay } from '../../model/run/run';
import { namesOf } from '../../model/schema/names';
import { arityOf } from '../../model/schema/spec-rules';
import { viewIn } from '../../model/schema/view';
import { createDryRun } from '../../model/words/namings';
import { isNegativeNumber } from '../../model/words/word';
import type { DiagnosticCode } from '../../records/diagnostic';
import type { Entry } from '../../records/run';
import type { Argument, Command } from '../../records/schema';
import type { Run, State } from '../../records/state';
import { dealOperands } from '../../stages/scan/operands';
import { scanLine } from '../../stages/scan/read-line';
import { entriesByArgument, isChanged } from '../changes';
import { entriesToSpell, withModulesLocated } from './entries';
import { cannotSpell } from './values';
import { checkParts, namedWords, namesToSpell, textsOf, variadicWords } from './words';

/** The texts that some entries give to each option and positional. */
function textsByArgument(run: Run, entries: readonly Entry[]): Map<Argument, string[]> {
  const texts = new Map<Argument, string[]>();
  for (const entry of entries) {
    const { argument } = entry;
    const canBeTyped = argument.kind === 'positional' || (argument.kind === 'option' && namesOf(argument).length);
    if (canBeTyped) for (const text of textsOf(run, entry)) addTo(texts, argument, text);
  }
  return texts;
}

const looksLikeOption = (command: Command, word: string) => /^-./s.test(word) && !isNegativeNumber(command, word);

/** The words of each entry. A positional has none here, as its operands have to keep their own order. */
function wordsOf(run: Run, command: Command, entries: readonly Entry[]): string[][] {
  const readsFiles = run.schema.settings.plugins?.some(({ expand }) => expand);
  const mayFollow = (text: string | undefined) =>
    text !== undefined && !looksLikeOption(command, text) && !(readsFiles && text[0] === '@');
  const gathered: string[] = [];
  return entries.map((entry, nth) => {
    const { argument, text } = entry;
    checkParts(entry);
    if (argument.kind === 'positional') return [];
    if (text === undefined || arityOf(argument.spec).min < 2) return namedWords(run, command, entry);
    // Values that come several at a time are written with the last one. Only the first after a name may be any word.
    const next = entries[nth + 1];
    gathered.push(text);
    return next?.argument === argument && mayFollow(next.text)
      ? []
      : variadicWords(command, argument, gathered.splice(0));
  });
}

/** The names of a command and its ancestors. A shadowed argument goes among them, where its name is still its own. */
function commandWords(run: Run, command: Command, shadowed: readonly Entry[]): string[] {
  const { parent, name } = command;
  const own = shadowed.filter(({ argument }) => argument.command === command);
  return (parent ? commandWords(run, parent, shadowed).concat(lastWord(name)) : []).concat(
    wordsOf(run, command, own).flat(),
  );
}

/** The ways to order the words after the command, the most natural first. Which one reads back depends on the grammar. */
function arrangements(run: Run, entries: readonly Entry[], texts: Map<Argument, string[]>): string[][] {
  const { command } = run;
  const { positionals, afterDashes } = viewIn(run);
  const operands = positionals.flatMap((positional) => texts.get(positional) ?? []);
  const apart = afterDashes && texts.get(afterDashes);
  const end = apart ? ['--'].concat(apart) : [];
  const words = wordsOf(run, command, entries);
  const named = words.flat();
  const isSafe = (word: string) => !command.children.size && word[0] !== '@' && !looksLikeOption(command, word);
  // Operands keep their places among the options, for `'parse'` dependencies, until one needs `--`.
  let placed = 0;
  const mixed = entries.flatMap((entry, nth) => {
    const from = placed;
    const most = positionals.includes(entry.argument) ? placed + textsOf(run, entry).length : 0;
    while (placed < most && isSafe(operands[placed] as string)) placed++;
    return operands.slice(from, placed).concat(words[nth] ?? []);
  });
  const afterOptions = (first: string[], rest: string[]) =>
    (rest.length ? first.concat('--', rest) : first).concat(end);
  return [
    afterOptions(mixed, operands.slice(placed)),
    afterOptions(named, operands),
    named.concat(operands, end),
    operands.concat(named, end),
  ];
}

const ABOUT_VALUES: readonly DiagnosticCode[] = ['missing-value', 'option-as-value'];

/** An option or a positional that a second scan has not given its texts. */
function misread(again: Run, texts: Map<Argument, string[]>): Argument | undefined {
  const read = textsByArgument(again, again.typed);
  const isSame = (argument: Argument) => {
    const [wanted = [], found = []] = [texts.get(argument), read.get(argument)];
    // A list that is emptied is spelled with an empty text.
    const isEmptied = !wanted.length && argument.kind === 'option' && found.every((text) => !text);
    return isEmptied || (wanted.length === found.length && wanted.every((text, at) => text === found[at]));
  };
  const refused = again.log.findings.find((one) => isError(one) && ABOUT_VALUES.includes(one.code))?.argument;
  const wrong = [...read.keys(), ...texts.keys()].filter((argument) => argument === refused || !isSame(argument));
  // An option that takes the wrong words upsets the positionals too.
  return wrong.find(({ kind }) => kind === 'option') ?? wrong.at(-1);
}

/** A worker cannot spell the arguments that it lacks, so it has only the other thread's words. */
function spelledElsewhere(run: Run, words: readonly string[] | undefined): string[] {
  const planned = entriesByArgument(run);
  if (words && !run.schema.arguments.some((one) => isChanged(run, one, planned.get(one)))) return [...words];
  throw new StageError(`toArgv() lacks the arguments of '${run.command.name}': import its module before restore()`);
}

export function toArgv(state: State): string[] {
  const run = currentRun(state, 'toArgv');
  if (run.spelled) return spelledElsewhere(run, run.spelled.words);
  const entries = withModulesLocated(run, entriesToSpell(run));
  const texts = textsByArgument(run, entries);
  const lacksName = ({ argument }: Entry) =>
    namesToSpell(argument, run.command).some((name, nth) => !name && namesToSpell(argument, argument.command)[nth]);
  const head = commandWords(run, run.command, entries.filter(lacksName));
  const others = entries.filter((entry) => !lacksName(entry));
  let fallback: string[] | undefined;
  let culprit: Argument | undefined;
  for (const tail of arrangements(run, others, texts)) {
    const words = head.concat(tail);
    // A word that would name an argument file is dropped, so that it shows as misread.
    const again = createDryRun(state, run.schema, words, (word) => (word[0] === '@' ? [] : undefined));
    // A worker never loads a lazy command, and only a survey reads past the name of one.
    dealOperands(scanLine(again, 0, isReplay(run) ? { unknownAt: [], expandsAfterUnknown: true } : undefined));
    const wrong = misread(again, texts);
    if (!wrong && !again.log.nearMisses.length) return words;
    if (!wrong) fallback ??= words;
    culprit ??= wrong;
  }
  const why = sayOfSpelling(culprit?.kind === 'positional' ? 'spellOperandTaken' : 'spellMisread');
  return fallback ?? cannotSpell(culprit as Argument, why);
}
