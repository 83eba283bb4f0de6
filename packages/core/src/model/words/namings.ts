import { remember } from '@argloom/base';
import type { Plugin, WordContext, WordReading } from '../../records/plugin';
import type { Argument, Command, Schema } from '../../records/schema';
import type { Run, State } from '../../records/state';
import { createRun } from '../run/run';
import { argumentFor, keyOf } from '../schema/commands';
import { allNames } from '../schema/names';
import { viewOf } from '../schema/view';
import { wordAt } from './scan';
import { isLong, isOptionWord, lookUp, type Naming, readWord } from './word';

const nameLists = new WeakMap<Command, readonly string[]>();

function wordContext(run: Run, command: Command, at: number, mayAbbreviate: boolean): WordContext {
  return {
    get next() {
      return wordAt(run, at + 1);
    },
    names: remember(nameLists, command, () => allNames(command)),
    lookUp(typed, abbreviated) {
      const { name, argument } = lookUp(command, typed, !!abbreviated && mayAbbreviate);
      if (!argument) return undefined;
      const plain = argument.kind === 'flag' ? 'flag' : argument.needsValue ? 'option' : 'optional-value';
      const isRequest = [run.schema.helpFlag, run.schema.helpAllFlag, run.schema.versionFlag].includes(argument);
      return { name, key: keyOf(argument), kind: argument.negations.includes(name) ? 'negation' : plain, isRequest };
    },
    isOption: (word) => word === '--' || isOptionWord(command, word),
  };
}

function* fromReadings(
  command: Command,
  word: string,
  readings: Iterable<WordReading>,
  mayAbbreviate: boolean,
): Generator<Naming> {
  let isFirst = true;
  for (const reading of readings) {
    const { name, value } = reading;
    const unread = isFirst ? word : name + (value ?? '');
    yield { ...lookUp(command, name, mayAbbreviate), attached: value, unread, reading };
    isFirst = false;
  }
}

/** The names in the word at a position, as a plugin or else argloom reads it under `command`. An operand has none. */
export function namingsAt(
  run: Run,
  at: number,
  command = run.command,
  mayAbbreviate = viewOf(run.schema, command).policies.abbreviations,
): Iterable<Naming> | undefined {
  const word = run.words[at] as string;
  for (const plugin of run.schema.settings.plugins ?? []) {
    const readings = plugin.read?.(word, wordContext(run, command, at, mayAbbreviate));
    if (readings) return fromReadings(command, word, readings, mayAbbreviate);
  }
  return isOptionWord(command, word) ? readWord(command, word, mayAbbreviate) : undefined;
}

/** The argument that `name` would stand for at a position: as declared, or in a plugin's spelling such as `--dryRun`. */
export function argumentSpelled(run: Run, at: number, name: string): Argument | undefined {
  const { command } = run;
  let argument = argumentFor(command, name);
  for (const plugin of run.schema.settings.plugins ?? []) {
    if (argument || !isOptionWord(command, name)) break;
    const [first] = plugin.read?.(name, wordContext(run, command, at, false)) ?? [];
    // A short name may be no more than the start of a cluster.
    if (first && (isLong(first.name) || isLong(name))) argument = argumentFor(command, first.name);
  }
  return argument;
}

/** A run that only reads words. It opens no file, as it has only `expand` in place of the plugins' hooks of that name. */
export function createDryRun(state: State, schema: Schema, words: readonly string[], expand?: Plugin['expand']): Run {
  const plugins = schema.settings.plugins?.map(
    (plugin) => ({ read: plugin.read?.bind(plugin), expand: plugin.expand && expand }) as Plugin,
  );
  return createRun(state, { ...schema, settings: { ...schema.settings, plugins } }, words, true);
}
