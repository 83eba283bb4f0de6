import type { Eventually } from '@argloom/base';
import { availability } from '../../features/relations/foresee';
import { isWithin, keyOf } from '../../model/schema/commands';
import { isShadowed } from '../../model/schema/names';
import { activeIn, viewIn } from '../../model/schema/view';
import { createDryRun } from '../../model/words/namings';
import { hasBegun, isInRemainder, isPastDashes } from '../../model/words/scan';
import type { Argument, Command, Schema } from '../../records/schema';
import type { Run, Scan, State } from '../../records/state';
import { dealOperands } from '../../stages/scan/operands';
import { readEarlyOptions, scanLine } from '../../stages/scan/read-line';

/** What may come after the start of a line. Arguments are given by key. */
export interface Preview {
  /** The command chosen so far; empty for none. */
  readonly command: string;
  /** The option whose value the next word would be. */
  readonly awaiting: string | undefined;
  /** An option whose value the next word would be unless it is an option itself, as after a variadic one. */
  readonly continuing?: string | undefined;
  /** Present once a remainder or `stopAtOperand` takes every further word untouched. */
  readonly stopped?: true;
  /** The flags and options that are neither used up nor in conflict with the line, in help order. */
  readonly options: readonly string[];
  /** The positionals that the next operand could go to. */
  readonly positionals: readonly string[];
  /** The commands that the next word could name. Each has its name, then its aliases. */
  readonly commands: readonly { readonly names: readonly string[]; readonly help: string }[];
}

/** The option that would take one more word that is no option. */
function continuedOption({ state, schema, words }: Run): Argument | undefined {
  const last = scanLine(createDryRun(state, schema, [...words, 'word']), 0).items.at(-1);
  return last?.argument && last.last === words.length ? last.argument : undefined;
}

function nextPositionals(scan: Scan): readonly Argument[] {
  const { positionals, afterDashes } = viewIn(scan.run);
  if (isPastDashes(scan) && afterDashes) return [afterDashes];
  if (scan.stopped) return isInRemainder(scan) ? positionals.slice(-1) : [];
  // Until the line ends, an operand past the `multiple` positional may be its, or a later one's.
  const multiple = positionals.findIndex(({ spec }) => spec.multiple);
  return positionals.slice(multiple >= 0 ? Math.min(multiple, scan.operands) : scan.operands, scan.operands + 1);
}

/** `named` is the command that the line has come to. The scan's may be its default one. */
function describeNext(scan: Scan, named: Command, takesCommand: boolean): Preview {
  const { run } = scan;
  const { command, schema } = run;
  readEarlyOptions(scan);
  dealOperands(scan);
  const isAvailable = availability(run);
  const last = run.typed.at(-1);
  const isOwed = last?.argument.needsValue && last.on && last.text === undefined;
  const owed = isOwed ? last.argument : scan.awaited;
  const continued = owed ? undefined : continuedOption(run);
  const takesNothing = scan.lost || scan.helpCommand === 'asked';
  const next = takesNothing || continued ? [] : nextPositionals(scan);
  const options = takesNothing || isPastDashes(scan) || scan.stopped ? [] : activeIn(command, schema.lists.help);
  const isOffered = (argument: Argument) =>
    argument.kind !== 'positional' &&
    isAvailable(argument) &&
    !(isWithin(named, argument.command) && isShadowed(argument, named));
  const commands =
    (takesCommand && !continued && run.state.commands?.router.listedUnder(run.state, schema, named)) || [];
  return {
    command: named.name,
    awaiting: owed && keyOf(owed),
    ...(continued && { continuing: keyOf(continued) }),
    ...(scan.stopped && { stopped: true }),
    options: options.filter(isOffered).map(keyOf),
    positionals: next.filter((argument) => next.length > 1 || isAvailable(argument)).map(keyOf),
    commands: commands.map(({ names, entry }) => ({ names, help: entry.text })),
  };
}

export function preview(state: State, schema: Schema, words: readonly string[]): Eventually<Preview> {
  const run = createDryRun(state, schema, words);
  const router = state.commands?.router;
  const scan = scanLine(run, 0);
  const named = run.command;
  const takesCommand = !scan.lost && !scan.stopped && !hasBegun(scan) && !(isPastDashes(scan) && named.defaultChild);
  router?.chooseDefault(scan, undefined);
  const loading = run.command.unloaded && router?.loadChosen(run);
  return loading ? loading.then(() => preview(state, run.schema, words)) : describeNext(scan, named, takesCommand);
}
