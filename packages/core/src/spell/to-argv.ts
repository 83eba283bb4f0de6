import type { Entry } from '../records/run';
import type { Argument } from '../records/schema';
import type { Run, State } from '../records/state';
import { createEntry } from '../runs/run';
import { shares } from '../scan/operands';
import { namesOf } from '../schema/names';
import { valueText } from '../schema/values';
import { viewOf } from '../schema/view';
import { latestRun } from '../stages/progress';
import { isNegativeNumber } from '../words/word';
import { cannotSpell, entriesToSpell } from './entries';

const HIGHEST_COUNT = 100_000;

const isEmpty = (argument: Argument, value: unknown) =>
  argument.kind === 'flag' ? !value : !valueText(argument, value);

function checkParts({ argument, parts = [] }: Entry): void {
  const { separator } = argument.type.info;
  const isSplit = separator ? parts.some((part) => part.includes(separator)) : parts[0]?.includes('=');
  if (isSplit) cannotSpell(argument, `'${separator ?? '='}' stands inside an item`);
  if (parts[0] === '' && (!separator || parts.length === 1)) cannotSpell(argument, 'an item is empty');
}

function namedWords(run: Run, { argument, text, on }: Entry): string[] {
  const { kind, spec, type, negations } = argument;
  const names = namesOf(argument, run.command).filter((one) => !negations.includes(one));
  const name = names.find((one) => one.startsWith('--')) ?? names[0];
  // Only a variable can give it, and a child process inherits that.
  if (!name) return [];
  if (!on) {
    if (negations.length || isEmpty(argument, argument.initial)) return negations.slice(0, 1);
    return type.info.name === 'list' && !spec.multiple
      ? namedWords(run, createEntry(argument, '', true, -1))
      : cannotSpell(argument, 'nothing undoes its default');
  }
  if (kind === 'flag') {
    const count = spec.count && text ? Number(type.parse(text, {})) : 1;
    return count > HIGHEST_COUNT ? cannotSpell(argument, 'the count is too high') : new Array(count).fill(name);
  }
  if (text === undefined) return [name];
  if (name.startsWith('--')) return [`${name}=${text}`];
  if (text) return [name + text];
  return spec.implicitValue === undefined ? [name, ''] : cannotSpell(argument, 'an empty value cannot be attached');
}

/** The operands in the order of their positionals, provided that they would be dealt back the same way. */
function operandsOf(run: Run, entries: readonly Entry[]): string[] {
  const { positionals } = viewOf(run.schema, run.command);
  const texts = positionals.map((positional) =>
    entries.filter(({ argument }) => argument === positional).flatMap((entry) => textsOfOperand(run, entry)),
  );
  const counts = shares(
    run,
    texts.flat().length,
    entries.filter(({ argument }) => argument.kind !== 'positional'),
  );
  const misplaced = positionals.findLast((_, place) => texts[place]?.length !== counts[place]);
  return misplaced ? cannotSpell(misplaced, 'another positional would take its operand') : texts.flat();
}

function textsOfOperand(run: Run, { argument, text, at, last }: Entry): string[] {
  if (text === undefined)
    return isEmpty(argument, argument.initial) ? [] : cannotSpell(argument, 'nothing undoes its default');
  return last > at && run.words[at] === text ? run.words.slice(at, last + 1) : [text];
}

export function toArgv(state: State): string[] {
  const run = latestRun(state, 'toArgv');
  const { command } = run;
  const entries = entriesToSpell(run);
  const operands = operandsOf(run, entries);
  const isSafe = (word: string) => !command.children.size && (!/^@|^-./s.test(word) || isNegativeNumber(command, word));
  const words = command.name ? command.name.split(' ') : [];
  let placed = 0;
  for (const entry of entries) {
    checkParts(entry);
    if (entry.argument.kind !== 'positional') for (const word of namedWords(run, entry)) words.push(word);
    else {
      // Operands keep their places among the options, for `'parse'` dependencies, until one needs `--`.
      for (let left = textsOfOperand(run, entry).length; left && isSafe(operands[placed] as string); left--) {
        words.push(operands[placed++] as string);
      }
    }
  }
  return placed < operands.length ? words.concat('--', operands.slice(placed)) : words;
}
