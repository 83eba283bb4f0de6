// The items that a line and its layers give to the options with `load`.

import { LOAD_FOR_HELP } from '@argloom/base';
import { complain } from '../../model/draft/complain';
import { hostOf } from '../../model/host/host';
import { system } from '../../model/host/process';
import { sourceOfEntry } from '../../model/run/run';
import { canMeet, positionalsOf } from '../../model/schema/commands';
import { quotedLabel } from '../../model/schema/names';
import { policiesOf } from '../../model/schema/policies';
import { lastWins } from '../../model/schema/spec-rules';
import { activeIn } from '../../model/schema/view';
import type { LoadedModule } from '../../records/declarations';
import type { Entry } from '../../records/run';
import type { Argument, Schema } from '../../records/schema';
import type { Source } from '../../records/source';
import type { Draft, Run } from '../../records/state';

/** One module's name, and where it was given. */
export interface Item extends Omit<LoadedModule, 'location'> {
  readonly argument: Argument;
  /** Absent for the option's default. Its `value` is converted. */
  readonly entry: Entry | undefined;
  readonly source: Source;
}

export const loadersIn = (schema: Schema): Argument[] => schema.arguments.filter(({ spec }) => spec.load);

/** The folder that a source's relative names start from. Without a source it is the working directory. */
export const folderOf = (source?: Source): string | undefined =>
  system()
    .getBuiltinModule?.('node:path')
    .resolve(source?.kind === 'config' ? `${source.file}/..` : '.');

/** Of an option's entries, those that its value will be made of. A repeat that is going to be refused does not count. */
function countingEntries({ schema }: Run, argument: Argument, all: readonly Entry[]): Entry[] {
  const { multiple, implicitValue } = argument.spec;
  const startsAfresh = ({ negated, text }: Entry) =>
    negated || (text === undefined && implicitValue === true && !multiple);
  const entries = all.slice(all.findLastIndex(startsAfresh) + 1).filter(({ on }) => on);
  if (argument.collects) return entries;
  return lastWins(schema, argument) ? entries.slice(-1) : entries.slice(0, 1);
}

/** A copy of the entry with its value, or marked as `failed` if its type refuses it. */
function converted(run: Run, entry: Entry): Entry {
  const { argument, text, parts } = entry;
  try {
    const value =
      text === undefined ? argument.spec.implicitValue : argument.type.parse(text, hostOf(run.state), parts);
    return { ...entry, value };
  } catch {
    return { ...entry, failed: true };
  }
}

function itemsOf(run: Run, argument: Argument, entry: Entry | undefined): Item[] {
  // A subset is found from where its parent was given.
  const source = sourceOfEntry(run, entry?.root ?? entry);
  const { declaration, initial } = argument;
  const folder = folderOf(source);
  return [entry ? entry.value : initial]
    .flat(2)
    .filter((name) => typeof name === 'string' || typeof name === 'number')
    .map((name) => ({ argument, declaration, entry, source, folder, name: name as string }));
}

/** The accepted items of a run's plan, with the defaults' where nothing is given, and whether any text was refused. */
export function itemsIn(run: Run): { items: Item[]; hasRefused: boolean } {
  let hasRefused = false;
  const items = activeIn(run.command, loadersIn(run.schema)).flatMap((argument) => {
    const all = run.plan.filter((entry) => entry.argument === argument);
    if (!all.length) return itemsOf(run, argument, undefined);
    const entries = countingEntries(run, argument, all).map((entry) => converted(run, entry));
    hasRefused ||= entries.some(({ failed }) => failed);
    return entries.flatMap((entry) => (entry.failed ? [] : itemsOf(run, argument, entry)));
  });
  return { items, hasRefused };
}

/** Stands for the folder of a default's item that help loads. The working directory may have another module of that name. */
export const BESIDE_PROGRAM = 'beside the program';

/** How an option loads a default's item beside the program, if it can. */
export const helpLoaderOf = ({ spec }: Argument): ((name: string) => unknown) | undefined =>
  Object(spec.load)[LOAD_FOR_HELP];

/**
 * Help has to be safe in a stranger's folder, so it loads a default only beside the program. Nothing tells where a
 * program's own `load` would look, so that is not called for one.
 */
export const itemsForHelp = (run: Run, items: readonly Item[]): Item[] =>
  items.flatMap((item) => {
    if (item.entry || recordOf(run, item)) return item;
    return helpLoaderOf(item.argument) ? { ...item, folder: BESIDE_PROGRAM } : [];
  });

/** The registry's record of having loaded an item, if it has. */
export const recordOf = ({ state }: Run, { declaration, name, folder }: Item): LoadedModule | undefined =>
  state.modules.find((one) => one.name === name && one.folder === folder && one.declaration === declaration);

/** Why an option's items could not be known before the line is judged. */
function obstacleTo(draft: Draft, { spec, type: { info }, command }: Argument): string | false {
  if (!/string|path|choice/.test((info.separator ? info.item : info)?.name ?? ''))
    return 'needs the type String, path() or choice(), or a list() of one';
  if (spec.defaultFrom) return "cannot go with 'defaultFrom', which is called too late";
  // A module's command or option would be taken for the first of the words that nothing reads.
  const defaults = [...draft.commands.values()].filter(
    (one) => one.parent?.defaultChild === one && canMeet(one, command),
  );
  const stops =
    [command, ...defaults].some((one) => policiesOf(draft, one).stopAtOperand) ||
    defaults.flatMap(positionalsOf).some((one) => one.spec.takes === 'remainder');
  return stops && "cannot go with 'stopAtOperand' or a default command's remainder, which would hide it from the line";
}

export function checkLoader(draft: Draft, argument: Argument): void {
  const obstacle = obstacleTo(draft, argument);
  if (obstacle) complain(draft, `'load' of ${quotedLabel(argument)} ${obstacle}`, [argument]);
}
