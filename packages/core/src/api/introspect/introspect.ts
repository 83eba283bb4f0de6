import { MASK, peek } from '@argloom/base';
import { pendingReads } from '../../features/early-reads/report';
import { helpOf, startWriting } from '../../features/help/entries';
import { helpPage } from '../../features/help/page';
import { currentRun, latestRun } from '../../model/calls/progress';
import { printOutput } from '../../model/diagnostics/print';
import { rememberSecrets, secretMask } from '../../model/diagnostics/secret-texts';
import { voiceOf } from '../../model/diagnostics/voice';
import { declaredAt } from '../../model/draft/complain';
import { hostOf, onExit } from '../../model/host/host';
import { exit, setExitCode, write } from '../../model/host/output';
import { usesColor } from '../../model/host/terminal';
import { sourceOfEntry } from '../../model/run/run';
import { keyOf } from '../../model/schema/commands';
import { argumentOfKey, queriedByKey } from '../../model/schema/refs';
import { valueText } from '../../model/schema/values';
import { activeIn } from '../../model/schema/view';
import { defaultOf, fresh } from '../../model/state/fields';
import { globalHandle } from '../../model/state/handle';
import type { HelpPage } from '../../records/help-page';
import type { Host } from '../../records/host';
import type { ArgumentInfo, SchemaInfo } from '../../records/info';
import type { Ref } from '../../records/ref';
import type { Source } from '../../records/source';
import type { Candidate, CommandSpec } from '../../records/spec';
import type { State } from '../../records/state';
import { schemaOf } from '../../stages/build/build';
import { commandNamed } from '../queries';
import { describe } from '../schema/describe';
import { type Preview, preview } from './preview';
import { type Progress, progressOf } from './progress';
import { type Rehearsal, rehearsalOf } from './rehearsal';
import { type RecordedField, type RecordedLine, type Replayed, record, replay } from './replay';
import { type Speaker, speakerOf } from './speaker';

/** An argument's present value. A secret's `value` and `text` are masked. */
export interface ArgumentValue {
  /** The argument's `key` in the schema. */
  readonly key: string;
  /** What its field holds. */
  readonly value: unknown;
  /** The value as a user would type it, if it has such a form. */
  readonly text: string | undefined;
  /** What `isSet` says of it. */
  readonly isSet: boolean;
  /** Where the value came from. */
  readonly source: Source;
}

/** What plugins and tools can learn of a registry, beyond its queries. */
export interface Introspection {
  /** The same as the registry's `schema()`. */
  schema(): SchemaInfo;
  /** The description of one argument; `undefined` if `adjust` excluded it, or if the ref is for commands that were not chosen and names no single loaded argument. */
  argument(ref: Ref): ArgumentInfo | undefined;
  /** What help says for a command, or for the program given the empty name, before it is laid out. It has every argument and choice, unless `isPlain`. */
  helpPage(command: string, isPlain?: boolean): HelpPage;
  /** @internal For manuals: a page without what it inherits, which names the variables that `variablesOf` gives. It keeps the arguments whose keys are `added`. */
  manualPage(
    command: string,
    variablesOf: (argument: ArgumentInfo) => readonly string[],
    added?: readonly string[],
  ): HelpPage;
  /** @internal For completion: an argument's help text, in the program's language. */
  helpOf(key: string): string | undefined;
  /** The class, field and file that declared an argument. */
  declaredAt(ref: Ref): string;
  /** Loads every lazy command, so that the schema is whole. */
  loadCommands(): Promise<void>;
  /** @internal For `mount`: the spec of each command, as it was declared. */
  commandSpecs(): CommandSpec[];
  /** @internal For `mount`: whether the `argloom` command has started the program, and waits for `parse` to look at the declarations. */
  isProbed(): boolean;
  /** @internal For argloom's own extensions. */
  speaker(): Speaker;
  /** The command that the latest parse chose; empty for none. */
  command(): string;
  /** The values of the chosen command's and the global arguments, in help order. */
  values(): ArgumentValue[];
  /** Returns a function that masks the value of each secret argument wherever it stands in a text. */
  concealer(): (text: string) => string;
  /** Reads the start of a line, converting nothing and running no callback, to tell what may follow. It waits only for a lazy command. */
  preview(words: readonly string[]): Preview | PromiseLike<Preview>;
  /** The candidates from an argument's `complete`, or `undefined` if it has none. */
  complete(ref: Ref, prefix: string): readonly Candidate[] | PromiseLike<readonly Candidate[]> | undefined;
  /** The fields that have been read though no parse has filled them: the class, field and file of each, and the place of its first read. */
  earlyReads(): { readonly declaredAt: string; readonly readAt: string }[];
  /** The latest parse, for `replay`. */
  record(): { readonly line: RecordedLine; readonly fields: readonly RecordedField[] };
  /**
   * Fills the fields and the queries as a recorded parse did, calling no validator or action. `choose` says what each of
   * this registry's fields gets. It waits only for an asynchronous type or `defaultFrom`.
   */
  replay(
    line: RecordedLine,
    choose: (fields: readonly RecordedField[]) => readonly (Replayed | undefined)[],
  ): PromiseLike<void> | undefined;
  /** How far the latest parse's stages have come. */
  progress(): Progress;
  /** What the function that a `rehearse` hook returned can ask of the latest parse. */
  rehearsal(): Rehearsal;
  /** Lays `host` over the configured one. The function returned puts back the host, the fields, the latest parse and `memory`. */
  isolate(host: Host): () => void;
  /** A place for an extension's own data, which lasts as long as the declarations. `reset` empties it. */
  readonly memory: Map<string, unknown>;
  /** The configured host, with the process filling in. */
  readonly host: {
    /** Writes where help goes: to standard output by default. */
    out(text: string): void;
    /** Writes where diagnostics go: to standard error by default. */
    err(text: string): void;
    /** Ends the program. It may return, if the host's `exit` does. */
    exit(code: number): void;
    /** Arranges for `callback` to run when the program ends. */
    onExit(callback: () => void): void;
    /** Records the exit code, without ending the program. */
    setExitCode(code: number): void;
    /** Whether `err` may be given colour. */
    usesColor(): boolean;
    /** The parts that do not come from the process. */
    replaced(): Host;
  };
}

async function loadCommands(state: State): Promise<void> {
  // One module may declare further lazy commands, or what another's refs need, so all are loaded before a check.
  const unloaded = state.commands?.declared.filter(({ spec, loaded }) => spec.load && !loaded) ?? [];
  for (const declaration of unloaded) await state.commands?.router.load(state, declaration);
  if (unloaded.length) await loadCommands(state);
}

function values(state: State): ArgumentValue[] {
  const run = currentRun(state, 'values');
  return activeIn(run.command, run.schema.lists.help).map((argument) => {
    const entry = run.slots[argument.slot];
    const value = peek(argument.target, argument.field);
    const isMasked = argument.secret && value !== undefined;
    return {
      key: keyOf(argument),
      value: isMasked ? MASK : value,
      text: isMasked ? MASK : valueText(argument, value),
      isSet: !!entry?.on,
      source: sourceOfEntry(run, entry),
    };
  });
}

function isolate(state: State, host: Host): () => void {
  const { run, accepted, fallback, memory, undoExitCode } = state;
  rememberSecrets(state);
  const outer = state.settings.host;
  const allFields = () => state.groups.flatMap(({ fields }) => fields);
  const before = new Map(allFields().map((declared) => [declared, peek(declared.target, declared.field)]));
  state.settings = { ...state.settings, host: { ...outer, ...host } };
  state.memory = new Map(memory);
  state.run = state.accepted = state.fallback = state.undoExitCode = undefined;
  return () => {
    Object.assign(state, {
      run,
      accepted,
      fallback,
      memory,
      undoExitCode,
      settings: { ...state.settings, host: outer },
    });
    for (const declared of allFields()) {
      const { target, field, kind, spec, initial } = declared;
      target[field] = before.has(declared) ? before.get(declared) : fresh(defaultOf(kind, spec, initial));
    }
  };
}

export function introspect(state: State): Introspection {
  const named = (ref: Ref) => argumentOfKey(schemaOf(state), commandNamed(state), ref);
  return {
    schema: () => describe(schemaOf(state)),
    argument(ref) {
      const found = queriedByKey(schemaOf(state), commandNamed(state), ref);
      return found && describe(schemaOf(state)).arguments[found.slot];
    },
    helpPage: (command, isPlain) =>
      helpPage(state, schemaOf(state), commandNamed(state, command), startWriting(state, isPlain ? 'plain' : 'whole')),
    manualPage(command, variablesOf, added = []) {
      const schema = schemaOf(state);
      return helpPage(state, schema, commandNamed(state, command), {
        ...startWriting(state, 'manual'),
        added: new Set(added.map(named)),
        variablesOf: ({ slot }) => variablesOf(describe(schema).arguments[slot] as ArgumentInfo),
      });
    },
    helpOf: (key) => helpOf(named(key), voiceOf(state)),
    declaredAt: (ref) => declaredAt(named(ref)),
    loadCommands: () => loadCommands(state),
    commandSpecs: () => state.commands?.declared.map(({ spec }) => spec) ?? [],
    speaker: () => speakerOf(state),
    isProbed: () => !!globalHandle()?.probe,
    command: () => currentRun(state, 'command').command.name,
    values: () => values(state),
    concealer() {
      const mask = secretMask(state, schemaOf(state), state.run);
      return (text) => mask(text);
    },
    preview: (words) => preview(state, schemaOf(state), words),
    complete: (ref, prefix) => named(ref).spec.complete?.(prefix),
    earlyReads: () => pendingReads(state),
    record: () => record(currentRun(state, 'snapshot')),
    replay: (line, choose) => replay(state, line, choose),
    progress: () => progressOf(state.run),
    rehearsal: () => rehearsalOf(latestRun(state, 'rehearsal')),
    isolate: (host) => isolate(state, host),
    get memory() {
      return state.memory;
    },
    host: {
      out: (text) => printOutput(state, text),
      err: (text) => void write(hostOf(state), 'err', text),
      exit: (code) => exit(hostOf(state), code),
      onExit: (callback) => onExit(hostOf(state), callback),
      setExitCode: (code) => void setExitCode(hostOf(state), code),
      usesColor: () => usesColor(hostOf(state), 'err'),
      replaced: () => hostOf(state),
    },
  };
}
