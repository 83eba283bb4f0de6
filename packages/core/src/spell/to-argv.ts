import { addTo, lastWord } from '@argloom/base';
import type { Entry } from '../records/run';
import type { Argument, Command } from '../records/schema';
import type { Run, State } from '../records/state';
import { createDryRun } from '../scan/namings';
import { dealOperands } from '../scan/operands';
import { scanLine } from '../scan/read-line';
import { namesOf } from '../schema/names';
import { arityOf } from '../schema/rules';
import { viewIn } from '../schema/view';
import { latestRun } from '../stages/progress';
import { isNegativeNumber } from '../words/word';
import { cannotSpell, entriesToSpell } from './entries';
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

/** The words of each entry. A positional has none here, as its operands have to keep their own order. */
function wordsOf(run: Run, command: Command, entries: readonly Entry[], texts: Map<Argument, string[]>): string[][] {
  const done = new Set<Argument>();
  return entries.map((entry) => {
    const { argument, text } = entry;
    checkParts(entry);
    if (argument.kind === 'positional') return [];
    if (text === undefined || arityOf(argument.spec).min < 2) return namedWords(run, command, entry);
    return done.size < done.add(argument).size ? variadicWords(command, argument, texts.get(argument) ?? []) : [];
  });
}

/** The names of a command and its ancestors. A shadowed argument goes among them, where its name is still its own. */
function commandWords(
  run: Run,
  command: Command | undefined,
  shadowed: readonly Entry[],
  texts: Map<Argument, string[]>,
): string[] {
  if (!command) return [];
  const own = shadowed.filter(({ argument }) => argument.command === command);
  return commandWords(run, command.parent, shadowed, texts).concat(
    command.parent ? lastWord(command.name) : [],
    ...wordsOf(run, command, own, texts),
  );
}

/** The ways to order the words after the command, the most natural first. Which one reads back depends on the grammar. */
function arrangements(run: Run, entries: readonly Entry[], texts: Map<Argument, string[]>): string[][] {
  const { command } = run;
  const { positionals, afterDashes } = viewIn(run);
  const operands = positionals.flatMap((positional) => texts.get(positional) ?? []);
  const apart = afterDashes && texts.get(afterDashes);
  const end = apart ? ['--'].concat(apart) : [];
  const words = wordsOf(run, command, entries, texts);
  const named = words.flat();
  const isSafe = (word: string) => !command.children.size && (!/^@|^-./s.test(word) || isNegativeNumber(command, word));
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
  // Without `--`, an argument file's name would be read.
  const mayGoBare = !operands.some((word) => word[0] === '@');
  return [
    afterOptions(mixed, operands.slice(placed)),
    afterOptions(named, operands),
    ...(mayGoBare ? [named.concat(operands, end), operands.concat(named, end)] : []),
  ];
}

/** Reads words back. Gives an argument that they would give other texts, and whether they would be warned of. */
function readBack(
  run: Run,
  words: string[],
  texts: Map<Argument, string[]>,
): { wrong: Argument | undefined; isNearMiss: boolean } {
  const again = createDryRun(run.state, run.schema, words);
  dealOperands(scanLine(again, 0));
  const read = textsByArgument(again, again.typed);
  const isSame = (argument: Argument) => {
    const [wanted = [], found = []] = [texts.get(argument), read.get(argument)];
    // A list that is emptied is spelled with an empty text.
    const isEmptied = !wanted.length && argument.kind === 'option' && found.every((text) => !text);
    return isEmptied || (wanted.length === found.length && wanted.every((text, at) => text === found[at]));
  };
  const refused = again.diagnostics.find(({ code }) => code === 'missing-value')?.argument;
  const wrong = [...new Set([...read.keys(), ...texts.keys()])].findLast(
    (argument) => !isSame(argument) || argument.id === refused,
  );
  return { wrong, isNearMiss: !!again.nearMisses?.length };
}

export function toArgv(state: State): string[] {
  const run = latestRun(state, 'toArgv');
  const entries = entriesToSpell(run);
  const texts = textsByArgument(run, entries);
  const isHidden = ({ argument }: Entry) => {
    const [[name, negation], [ownName, ownNegation]] = [
      namesToSpell(argument, run.command),
      namesToSpell(argument, argument.command),
    ];
    return (!name && !!ownName) || (!negation && !!ownNegation);
  };
  const head = commandWords(run, run.command, entries.filter(isHidden), texts);
  let fallback: string[] | undefined;
  let culprit: Argument | undefined;
  for (const tail of arrangements(
    run,
    entries.filter((entry) => !isHidden(entry)),
    texts,
  )) {
    const words = head.concat(tail);
    const { wrong, isNearMiss } = readBack(run, words, texts);
    if (!wrong && !isNearMiss) return words;
    if (!wrong) fallback ??= words;
    culprit ??= wrong;
  }
  const why =
    culprit?.kind === 'positional' ? 'another positional would take its operand' : 'its values would be read otherwise';
  return fallback ?? cannotSpell(culprit as Argument, why);
}
