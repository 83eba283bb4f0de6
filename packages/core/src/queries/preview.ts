import { schemaOf } from '../build/build';
import type { Entry } from '../records/run';
import type { Argument } from '../records/schema';
import type { Run, State } from '../records/state';
import { createEntry, createRun, setBy } from '../runs/run';
import { withSubsets } from '../runs/subsets';
import { dealOperands } from '../scan/operands';
import { scanLine } from '../scan/read-line';
import { hasBegun, type Scan } from '../scan/scan';
import { keyOf } from '../schema/commands';
import { conflictTest } from '../schema/rules';
import { activeIn, viewOf } from '../schema/view';

/** What may come after the start of a line. Arguments are given by key. */
export interface Preview {
  /** The command chosen so far; empty for none. */
  readonly command: string;
  /** The option whose value the next word would be. */
  readonly awaiting: string | undefined;
  /** The flags and options that are neither used up nor in conflict with the line, in help order. */
  readonly options: readonly string[];
  /** The positionals that the next operand could go to. */
  readonly positionals: readonly string[];
  /** The commands that the next word could name. Each has its name, then its aliases. */
  readonly commands: readonly { readonly names: readonly string[]; readonly help: string }[];
}

/** Returns a test for whether giving an argument next would be neither a repeat nor a new conflict. */
function availability(run: Run): (argument: Argument) => boolean {
  const plan = withSubsets(run.typed, run.command);
  const set = setBy(plan);
  const isConflictedOut = conflictTest(set);
  const typed = new Set(run.typed.map(({ argument }) => argument));
  const barred = activeIn(run.command, run.schema.arguments).flatMap(({ links }) =>
    links.conflictsWith.filter(({ when }) => when === 'always').map(({ other }) => other),
  );
  const clashes = ({ argument, on }: Entry) =>
    on && !set.has(argument) && (isConflictedOut(argument) || barred.includes(argument));
  return (argument) =>
    (argument.collects || !typed.has(argument)) &&
    !withSubsets([createEntry(argument, undefined, true, -1)], run.command, (entry) => !typed.has(entry.argument)).some(
      clashes,
    );
}

function describeNext(scan: Scan): Preview {
  const { run, operands } = scan;
  const { command, schema } = run;
  const { positionals } = viewOf(schema, command);
  dealOperands(scan);
  const isAvailable = availability(run);
  const last = run.typed.at(-1);
  const awaiting = last?.argument.needsValue && last.text === undefined ? last.argument : undefined;
  const isOver = scan.lost || scan.stopped;
  // The next operand may go to the `multiple` positional or to one after it: only the end of the line decides.
  const multiple = positionals.findIndex(({ spec }) => spec.multiple);
  const next = positionals.slice(multiple >= 0 ? Math.min(multiple, operands) : operands, operands + 1);
  const options = scan.ended || scan.wantsHelp || isOver ? [] : activeIn(command, schema.lists.help);
  const takesCommand = !isOver && !hasBegun(scan);
  const commands = (takesCommand && run.state.commands?.router.helpEntries(schema, command)) || [];
  return {
    command: command.name,
    awaiting: awaiting && keyOf(awaiting),
    options: options.filter((argument) => argument.kind !== 'positional' && isAvailable(argument)).map(keyOf),
    positionals:
      isOver || scan.wantsHelp ? [] : next.filter((argument) => next.length > 1 || isAvailable(argument)).map(keyOf),
    commands: commands.map(({ term, text }) => ({ names: term.split(', '), help: text })),
  };
}

export function preview(state: State, words: readonly string[]): Preview | PromiseLike<Preview> {
  const schema = schemaOf(state);
  // Without plugins, so that no file is read.
  const run = createRun(state, { ...schema, settings: { ...schema.settings, plugins: undefined } }, words, true);
  const scan = scanLine(run, 0);
  const loading = run.command.unloaded && state.commands?.router.loadChosen(run);
  return loading ? loading.then(() => preview(state, words)) : describeNext(scan);
}
