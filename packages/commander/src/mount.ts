import { quote, READ_BY_COMMANDER } from '@argloom/base';
import {
  type ArgumentInfo,
  actions,
  command,
  configure,
  diagnostics,
  introspect,
  parse,
  parseAsync,
  type Registry,
  SchemaError,
  type SchemaInfo,
  validate,
  validateAsync,
} from 'argloom';
import { clashes } from './clashes';
import { assertCommand, type CommanderProgram } from './commander';
import { schemaWith, type Target } from './commands';
import { follow } from './follow';
import { createOptions } from './options';
import { unreadable } from './unreadable';

/** What `mount` can be told besides the program. */
export interface MountOptions {
  /** A private registry to mount instead of the global one. */
  registry?: Registry | undefined;
}

/** Marks a mounted program. The symbol is registered, as the ESM and the CommonJS file may both be loaded. */
const MOUNTED = Symbol.for('argloom.mounted');

const NOT_THE_PROGRAM = "mount() takes the program, not a subcommand: name that in a group's 'command'";
const TOO_LATE = 'after mount(): import its module, and call adjust(), before that';

function refuse(problems: readonly string[]): void {
  if (problems.length) throw new SchemaError(problems);
}

/** What commander was told of an argument. Settings and plugins may still change its variables, and what a repeat does. */
const outlineOf = (argument: ArgumentInfo): string =>
  JSON.stringify({ ...argument, env: undefined, variables: undefined, repeats: undefined });

function lateDeclarations(before: SchemaInfo, now: SchemaInfo): string[] {
  const onlyIn = (one: SchemaInfo, other: SchemaInfo) => {
    const known = new Set(other.arguments.map(outlineOf));
    return one.arguments.filter((argument) => !argument.builtin && !known.has(outlineOf(argument)));
  };
  const labels = new Set([...onlyIn(now, before), ...onlyIn(before, now)].map(({ label }) => label));
  return [...labels].map((label) => `${quote(label)} was declared or changed ${TOO_LATE}`);
}

/**
 * Lets a commander program take argloom's options, one module at a time. Commander 14 or 15 still reads the line.
 *
 * Each flag and option declared so far is added to `program`, or to the subcommand that its group's `command` names.
 * `mount` declares commander's commands to argloom. So call it once, after the imports and the subcommands. Commander's help shows the
 * options under their groups' titles, advanced ones included, and their values stay out of `opts()`. Built-in options,
 * such as `--help` and `--report`, are not added.
 *
 * argloom's three stages run before every `preAction` hook, or before `parse` returns if there is no action. That is
 * after the `preSubcommand` hooks. If argloom refuses, nothing else runs, and the program ends through commander's
 * `error`, with exit code 2 and a code such as `argloom.bad-value`. Work that waits needs commander's `parseAsync`, and
 * is a `StageError` under its `parse`. A mounted option on the way to an executable subcommand is refused.
 *
 * If an action calls another subcommand's `parse`, the values stay as they are. The fields hold one line at a time, so it
 * is a `StageError` if that subcommand has mounted options, or if a command that has some calls the program's `parse`.
 *
 * To use `main`, call `mount` first, and commander's `parseAsync` in the body. Commander then throws where it would exit,
 * so that the clean-ups run, and they wait for an executable subcommand. Under `main` or `invoke`, an asynchronous action needs `parseAsync` too.
 * Commander's own errors mask a secret from the line or a variable, and the words after it, which may be its rest.
 * They come before any file is read.
 *
 * @throws `SchemaError`, here or at a parse, for a name that commander has in the same command, above it or below it,
 * unless the upper of the two has `enablePositionalOptions` or `passThroughOptions`. So is `shadows` without those, and
 * what commander cannot read as argloom would: a positional, a variadic `max`, an `implicitValue` without
 * `syntax('commander')`, another grammar, `argFiles`, `load`, a policy that fills `rest()`, a command's `run`
 * or `default`, a missing subcommand, or a declaration made after `mount`. It is one too if the program listens for a
 * mounted option's `option:` or `optionEnv:` event, or gives it a value by `setOptionValue` or `setOptionValueWithSource`.
 */
export function mount(program: CommanderProgram, { registry }: MountOptions = {}): void {
  assertCommand(program);
  if (program.parent) refuse([NOT_THE_PROGRAM]);
  if (MOUNTED in program) refuse(['mount() was called twice for one program: call it once, after all the imports']);
  const functions = registry ?? {
    command,
    configure,
    parse,
    parseAsync,
    validate,
    validateAsync,
    actions,
    diagnostics,
  };
  const target: Target = { functions, inside: introspect(registry) };
  const atMount = schemaWith(target, program);
  refuse(unreadable(target, program));
  const mounted = createOptions(target, program);
  refuse(clashes(target, mounted, program));

  let checked = atMount;
  Object.defineProperty(program, MOUNTED, { value: true });
  target.inside.memory.set(READ_BY_COMMANDER, true);
  follow(target, program, mounted, (command = program) => {
    if (program.parent) refuse([NOT_THE_PROGRAM]);
    const schema = schemaWith(target, program);
    if (schema !== checked) refuse([...lateDeclarations(atMount, schema), ...unreadable(target, program)]);
    checked = schema;
    refuse(clashes(target, mounted, command));
  });
}
