import type { Entry, Log } from '../../records/run';
import type { Argument, Schema } from '../../records/schema';
import type { Source } from '../../records/source';
import type { Run, State } from '../../records/state';
import { standsForBareName, turnsOn } from '../schema/spec-rules';

export const createLog = (): Log => ({ diagnostics: [], findings: [], unkept: 0, nearMisses: [] });

export function createRun(state: State, schema: Schema, words: readonly string[], mayWait: boolean): Run {
  return {
    state,
    schema,
    stage: 'parsing',
    mayWait,
    words,
    expansion: undefined,
    command: schema.root,
    typed: [],
    rest: [],
    lower: [],
    plan: [],
    slots: new Array(schema.arguments.length),
    computed: new Map(),
    log: createLog(),
    calls: {},
  };
}

export function createEntry(argument: Argument, text: string | undefined, on: boolean, at: number, last = at): Entry {
  return { argument, text, on, at, last, value: undefined };
}

/** The entry for a text that a lower layer or a subset gives, where no name such as `--no-color` can say what it means. */
export function entryOfText(argument: Argument, text: string | undefined, at: number): Entry {
  const on = turnsOn(argument, text);
  return standsForBareName(argument, text)
    ? { ...createEntry(argument, undefined, on, at), negated: !on }
    : createEntry(argument, text, on, at);
}

/** Whether commander has picked the words out of its own line, under `mount`. */
export const isMounted = ({ indexes }: Run): boolean => !!indexes;

/** Whether a run repeats another thread's parse. That has been checked already, so it calls no `onParse` and warns of nothing. */
export const isReplay = ({ schema }: Run): boolean => schema.isPartial;

/** A text that is the same for an entry in each round of loading modules. */
export const identityOf = ({ argument, last, text }: Entry): string => `${argument.id} ${last} ${text}`;

export const isSetIn = (run: Run, argument: Argument): boolean => !!run.slots[argument.slot]?.on;

/** The arguments that some of the entries leave set. The last entry of each decides. */
export function setBy(entries: readonly Entry[]): Set<Argument> {
  const set = new Set<Argument>();
  for (const { argument, on } of entries) {
    if (on) set.add(argument);
    else set.delete(argument);
  }
  return set;
}

/** The place in `argv` of the word at a position. */
export const indexAt = (run: Run, at: number): number => (run.indexes ?? run.expansion?.indexes)?.[at] ?? at;

export function sourceAt(run: Run, at: number): Source {
  const from = run.expansion?.origins[at];
  return { kind: 'argv', index: indexAt(run, at), ...(from && { file: from.file, line: from.line }) };
}

export function sourceOfEntry(run: Run, entry: Entry | undefined): Source {
  if (!entry) return { kind: 'default' };
  return entry.parent
    ? { kind: 'subset', parent: entry.parent.argument.id }
    : (entry.source ?? sourceAt(run, entry.at));
}
