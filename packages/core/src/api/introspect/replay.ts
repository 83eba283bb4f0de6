// What only the core can do to carry a parse to another thread. Telling which field is which is left to `argloom/worker`.

import { inOrder, type Pending, peek } from '@argloom/base';
import { abort, finish } from '../../model/calls/progress';
import { allDiagnostics } from '../../model/diagnostics/print';
import { isError } from '../../model/diagnostics/report';
import { declaredAt } from '../../model/draft/complain';
import { UsageError } from '../../model/errors/errors';
import { createRun, sourceOfEntry } from '../../model/run/run';
import { twinUnder } from '../../model/schema/commands';
import { defaultOf, fresh, restoreDefaults } from '../../model/state/fields';
import { isObject } from '../../model/state/plain-data';
import type { Entry } from '../../records/run';
import type { Argument, Command } from '../../records/schema';
import type { Draft, Run, State } from '../../records/state';
import { schemaOf } from '../../stages/build/build';
import { fillFields } from '../../stages/parse/fill';
import { entriesByArgument, isChanged, isOutdated } from '../changes';
import { commandsOf } from '../command';
import { toArgv } from '../to-argv/to-argv';

/** What a parse read, as JSON-ready data. It holds the texts of secrets, and only `replay` should look inside. */
export interface RecordedLine {
  /** The command that was chosen; empty for none. */
  readonly command: string;
}

/** One field of a registry. Its `id` and `command` are as declared, since another thread may lack the adjustments. */
export interface RecordedField {
  /** Its argument's id. */
  readonly id: string;
  /** The command that its group names; empty for none. */
  readonly command: string;
  /** Its group's `key`. */
  readonly key: string | undefined;
  /** The class, field and file that declared it. */
  declaredAt(): string;
  /** Whether a layer or a subset gave it. */
  readonly isGiven: boolean;
  /** What it holds now. */
  readonly value: unknown;
  /** What it would hold had the program neither adjusted nor assigned it. */
  readonly original: unknown;
  /** Whether the program has changed it since `parse`, by assigning to it or in place. */
  readonly isChanged: boolean;
}

/** What `replay` gives a field: the texts of the recorded field at the index `from`, and then `value`, if present. */
export interface Replayed {
  /** The place of the recorded field among the `fields` that `record` returned. */
  readonly from: number;
  /** A value for the field, where the recorded texts do not give it. */
  readonly value?: unknown;
  /** Whether `value` is the program's change, and not a default. */
  readonly isChanged?: boolean | undefined;
}

interface Line extends RecordedLine {
  readonly run: object;
  /** Present under a lazy command, whose module a worker seldom imports. */
  readonly spelled: Run['spelled'];
  readonly entries: readonly (Omit<Entry, 'argument' | 'value'> & { readonly from: number })[];
}

/** One argument for each field. Of a group under several commands, it is the chosen command's. */
function holders({ schema, command }: Run): Argument[] {
  return [...new Set(schema.arguments.concat(schema.excluded).map((one) => twinUnder(command, one)))];
}

function fieldOf({ slots, computed }: Run, argument: Argument): RecordedField {
  const { group, kind, spec, declaration } = argument;
  const { command = '', key } = (group.original ?? group).options;
  const entry = slots[argument.slot];
  const unset = computed.has(argument) ? computed.get(argument) : defaultOf(kind, spec, declaration.initial);
  return {
    id: argument.declaredId,
    command: String(command),
    key,
    declaredAt: () => declaredAt(argument),
    isGiven: !!entry,
    value: peek(argument.target, argument.field),
    original: entry ? entry.total : unset,
    isChanged: false,
  };
}

const isLazy = (command: Command | undefined): boolean =>
  !!command && (!!command.declaration?.spec.load || isLazy(command.parent));

function wordsIfAny(state: State): string[] | undefined {
  try {
    return toArgv(state);
  } catch {
    // That is the worker's concern only if it calls `toArgv` too.
    return undefined;
  }
}

export function record(run: Run): { line: Line; fields: RecordedField[] } {
  const { words, rest, indexes, expansion } = run;
  const all = holders(run);
  const planned = entriesByArgument(run);
  const changed = new Set(all.filter((one) => isChanged(run, one, planned.get(one))));
  const places = new Map(all.map((argument, at) => [argument, at]));
  const entries = run.plan.map((entry) => {
    const { argument, text, on, at, last, parts, negated, parent, data } = entry;
    const source = sourceOfEntry(run, entry);
    // No text gives what came as `data`, so it is not converted again, and the field's value is sent instead.
    const failed = data !== undefined || undefined;
    return { from: places.get(argument), text, on, at, last: parent ? at : last, parts, negated, source, failed };
  }) as Line['entries'];
  return {
    line: {
      command: run.command.name,
      run: { words, rest, indexes, expansion: expansion && { ...expansion, open: [] } },
      entries,
      spelled: isLazy(run.command) ? { words: wordsIfAny(run.state) } : undefined,
    },
    fields: all.map((argument) => {
      const field = fieldOf(run, argument);
      // A default that cannot be sent is computed anew by the worker, from the fields as they are now.
      const isAtRisk = changed.size > 0 && isObject(field.value) && !field.isGiven && !!argument.spec.defaultFrom;
      return { ...field, isChanged: changed.has(argument) || (isAtRisk && isOutdated(argument, changed)) };
    }),
  };
}

export function replay(
  state: State,
  recorded: RecordedLine,
  choose: (fields: readonly RecordedField[]) => readonly (Replayed | undefined)[],
): Pending {
  const line = recorded as Line;
  const { router } = commandsOf(state);
  Object.assign(state, {
    isPartial: true,
    schema: undefined,
    run: undefined,
    accepted: undefined,
    parses: state.parses + 1,
  });
  const schema = schemaOf(state);
  const run: Run = { ...createRun(state, schema, [], true), ...line.run };
  const { computed } = run;
  run.command = router.find(schema as Draft, line.command) as Command;
  const all = holders(run);
  const takers = new Map<number, Argument>();
  restoreDefaults(all);
  const chosen = choose(all.map((argument) => fieldOf(run, argument)));
  chosen.forEach((given, at) => {
    if (given) takers.set(given.from, all[at] as Argument);
    if (given && 'value' in given) computed.set(all[at] as Argument, given.value);
  });
  run.plan = line.entries.flatMap((entry) => {
    const argument = takers.get(entry.from);
    return argument && !argument.excluded ? { ...entry, argument, value: undefined } : [];
  });
  if (line.entries.some(({ from }) => !takers.has(from))) run.spelled = line.spelled;
  run.typed = run.plan.filter((entry) => sourceOfEntry(run, entry).kind === 'argv');
  state.run = run;
  return inOrder(
    () => fillFields(run, false),
    () => {
      // Only the defaults stay on record, as copies, so that this thread can tell in its turn what has been changed.
      all.forEach((argument, at) => {
        if (chosen[at]?.isChanged) computed.delete(argument);
        else if (computed.has(argument)) computed.set(argument, fresh(computed.get(argument)));
      });
      const shown = allDiagnostics(run).find(isError);
      if (shown) abort(run, new UsageError(shown.message, shown));
      finish(run, 'acting');
      state.accepted = run;
    },
  );
}
