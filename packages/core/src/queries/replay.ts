import { addTo, inOrder, inTurn, isUnder, type Pending, peek } from '@argloom/base';
import { schemaOf } from '../build/build';
import { declaredAt } from '../build/draft';
import { command } from '../commands/router';
import { defaultOf, restoreDefaults } from '../declare/defaults';
import { isError } from '../diagnostics/report';
import { concealIn } from '../diagnostics/secrets';
import { SchemaError, UsageError } from '../errors/errors';
import { locate } from '../errors/site';
import { applyEntries } from '../parse/apply';
import { fillFields } from '../parse/fill';
import type { Entry } from '../records/run';
import type { Argument } from '../records/schema';
import type { LowerSource, Source } from '../records/source';
import type { Run, State } from '../records/state';
import { createEntry, createRun, entryOfText, sourceOfEntry } from '../runs/run';
import { itemText, valueText } from '../schema/values';
import { activeIn } from '../schema/view';
import { abort, finish } from '../stages/progress';
/** What a parse found, as data that `postMessage` can carry. It holds the texts of secrets. */
export interface Recording {
  readonly formatVersion: 1;
  /** The chosen command, and the names of all. */
  readonly command: string;
  readonly commands: readonly string[];
  readonly words: readonly string[];
  readonly rest: readonly string[];
  readonly arguments: readonly RecordedArgument[];
  /** Lowest layer first. */
  readonly entries: readonly RecordedEntry[];
}

interface RecordedArgument {
  /** As declared, since the program's adjustments may not have been made where it is replayed. */
  readonly id: string;
  readonly command: string;
  readonly key: string | undefined;
  /** Present where several have one id. */
  readonly file: string | undefined;
  /** Its default, where that is not the declared one. */
  readonly defaults: readonly string[] | undefined;
}

interface RecordedEntry extends Pick<Entry, 'text' | 'on' | 'at' | 'last' | 'parts'> {
  /** Its argument's place in `arguments`. */
  readonly slot: number;
  readonly negated: boolean;
  readonly source: Source;
}

const fileOf = ({ declaration }: Argument): string => locate(declaration.site).replace(/(\?.*)?:\d+:\d+$/, '');

/** The texts that give a default which only this process could know: an adjusted one, or a computed one. */
function defaultTexts(run: Run, argument: Argument): string[] | undefined {
  const { spec, type, declaration, initial } = argument;
  const isAdjusted =
    valueText(argument, initial) !== valueText(argument, defaultOf(argument.kind, spec, declaration.initial));
  const value = run.computed?.has(argument) ? run.computed.get(argument) : isAdjusted ? initial : undefined;
  if (valueText(argument, value) === undefined) return undefined;
  return (spec.multiple ? (value as unknown[]) : [value]).flatMap(
    (item) => type.collection?.texts(item) ?? itemText(type, item) ?? [],
  );
}

export function record(run: Run): Recording {
  const { schema, command, words, rest, plan } = run;
  const all = schema.arguments.concat(schema.excluded);
  const byId = new Map<string, Argument[]>();
  for (const argument of all) addTo(byId, argument.declaredId, argument);
  return {
    formatVersion: 1,
    command: command.name,
    commands: [...schema.commands.keys()],
    words: words.slice(),
    rest: rest.slice(),
    arguments: all.map((argument) => ({
      id: argument.declaredId,
      command: argument.command.name,
      key: argument.group.options.key,
      file: byId.get(argument.declaredId)?.[1] && fileOf(argument),
      defaults: run.slots[argument.slot] ? undefined : defaultTexts(run, argument),
    })),
    entries: plan.map((entry) => {
      const { argument, text, on, at, last, parts, negated = false } = entry;
      return { slot: argument.slot, text, on, at, last, parts, negated, source: sourceOfEntry(run, entry) };
    }),
  };
}

/** For each recorded argument, this registry's own, if it has that. */
function match(run: Run, recording: Recording): Map<number, Argument> {
  const byId = new Map<string, [slot: number, RecordedArgument][]>();
  for (const pair of recording.arguments.entries()) addTo(byId, pair[1].id, pair);
  const matches = new Map<number, Argument>();
  for (const argument of activeIn(run.command, run.schema.arguments)) {
    const alike = byId.get(argument.declaredId) ?? [];
    const { key } = argument.group.options;
    const sameOrigin = alike.filter(([, one]) => (key ? one.key === key : one.file && one.file === fileOf(argument)));
    const active = (sameOrigin.length ? sameOrigin : alike).filter(([, one]) =>
      isUnder(recording.command, one.command),
    );
    const sameCommand = active.filter(([, one]) => one.command === argument.command.name);
    const [first, second] = sameCommand.length ? sameCommand : active;
    if (second)
      throw new SchemaError([`several recorded arguments could be ${declaredAt(argument)}: give its group a 'key'`]);
    if (first) matches.set(first[0], argument);
  }
  return matches;
}

/** Gives an argument the default that was recorded for it. */
function applyDefault(run: Run, argument: Argument, texts: readonly string[]): Pending {
  const entries = texts.length
    ? texts.map((text) => entryOfText(argument, text, -1))
    : [createEntry(argument, undefined, false, -1)];
  return inOrder(
    () => applyEntries(run, entries),
    () => {
      run.slots[argument.slot] = undefined;
      run.computed = (run.computed ?? new Map()).set(argument, peek(argument.target, argument.field));
    },
  );
}

export function replay(state: State, recording: Recording): Pending {
  const declared = new Set(state.commands?.declared.map(({ spec }) => spec.name));
  for (const name of recording.commands) if (name && !declared.has(name)) command(state, { name }, new Error());
  Object.assign(state, { isPartial: true, schema: undefined, parses: (state.parses ?? 0) + 1 });
  const run = createRun(state, schemaOf(state), recording.words, true);
  Object.assign(run, {
    isReplay: true,
    command: run.schema.commands.get(recording.command),
    rest: recording.rest.slice(),
  });
  const matches = match(run, recording);
  run.plan = recording.entries.flatMap(({ slot, ...entry }) => {
    const argument = matches.get(slot);
    return argument ? { ...entry, argument, value: undefined, source: entry.source as LowerSource } : [];
  });
  run.typed = run.plan.filter(({ source }) => (source as Source).kind === 'argv');
  state.run = run;
  restoreDefaults(run.schema.arguments);
  return inOrder(
    () =>
      inTurn([...matches], ([slot, argument]) => {
        const texts = recording.arguments[slot]?.defaults;
        return texts && applyDefault(run, argument, texts);
      }),
    () => fillFields(run),
    () => {
      const error = run.diagnostics.map((one, nth) => concealIn(run, one, nth)).find(isError);
      if (error) abort(run, new UsageError(error.message, { tip: error.tip }));
      finish(run, 'acting');
    },
  );
}
