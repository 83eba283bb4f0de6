import { adjust as addAdjustment } from '../features/adjust/argument';
import { adjustGroup as addGroupAdjustment } from '../features/adjust/group';
import type { Fields } from '../model/state/group';
import { shared } from '../model/state/state';
import type { Diagnostic } from '../records/diagnostic';
import type { SchemaInfo } from '../records/info';
import type { Ref } from '../records/ref';
import type { Settings } from '../records/settings';
import type { Source } from '../records/source';
import type { Adjustment, CommandSpec, GroupAdjustment, GroupOptions, GroupRef } from '../records/spec';
import { actions as act, runAll } from '../stages/actions/actions';
import { define as addFields } from '../stages/declare/define';
import type { Values } from '../stages/declare/fields';
import { configure as mergeSettings } from '../stages/declare/settings';
import * as parsing from '../stages/parse/parse';
import * as validating from '../stages/validate/validate';
import { command as addCommand } from './command';
import * as queries from './queries';
import { toArgv as spell } from './to-argv/to-argv';

// One function each, rather than one bound object, so that a bundler keeps only what a program calls.

/** Declares arguments without decorators. Returns an object with their values, which `parse` fills. */
export function define<F extends Fields>(fields: F, options?: GroupOptions): Values<F> {
  return addFields(shared, fields, options, new Error());
}

/** Declares a command. Any module can add arguments to it, by naming it in `@Group` or `define`. */
export function command(spec: CommandSpec): void {
  addCommand(shared, spec, new Error());
}

/** Renames, hides, re-defaults or drops an argument that another module declared. */
export function adjust<T>(ref: Ref<T>, changes: Adjustment<NoInfer<T>>): void {
  addAdjustment(shared, ref, changes, new Error());
}

/**
 * Prefixes, retitles, moves, hides or drops a whole group that another module declared. `which` is its class, what
 * `define` returned, `{ key }`, or `{ has: id }` with an id as the group's own module spells it.
 *
 * A name that no group has is a `SchemaError`. But a lazy command that is not loaded may still declare it, so then a
 * run only warns of a name that looks misspelt. `argloom check` loads every command, and is sure.
 */
export function adjustGroup(which: GroupRef, changes: GroupAdjustment): void {
  addGroupAdjustment(shared, which, changes, new Error());
}

/** Merges settings into those given so far. It may be called from any module, before `parse`. */
export function configure(settings: Settings): void {
  mergeSettings(shared, settings, new Error());
}

/**
 * Restores the defaults, then reads the line and the lower layers into the fields.
 * On the user's mistakes it prints them all, sets exit code 2 and returns `false`.
 */
export function parse(argv?: readonly string[], options?: parsing.ParseOptions): boolean {
  return parsing.parse(shared, argv, options);
}

/** `parse`, for programs with lazy commands or asynchronous types. */
export function parseAsync(argv?: readonly string[], options?: parsing.ParseOptions): Promise<boolean> {
  return parsing.parseAsync(shared, argv, options);
}

/** Checks required arguments, relations and validators, in validate order. It reports as `parse` does. */
export function validate(): boolean {
  return validating.validate(shared);
}

/** `validate`, for programs with asynchronous validators. */
export function validateAsync(): Promise<boolean> {
  return validating.validateAsync(shared);
}

/** Runs the due actions in action order, then the chosen command. The first failure stops the rest and rejects. */
export function actions(): Promise<void> {
  return act(shared);
}

/** All three stages. A `UsageError` from an action is reported like any other mistake, and gives `false`. */
export function run(argv?: readonly string[], options?: parsing.ParseOptions): Promise<boolean> {
  return runAll(shared, argv, options);
}

/** Whether the user gave the argument, in any layer or through a subset. A default is never set. */
export function isSet(ref: Ref): boolean {
  return queries.isSet(shared, ref);
}

/** Where the argument's value came from. */
export function sourceOf(ref: Ref): Source {
  return queries.sourceOf(shared, ref);
}

/** The words that `extraOperands`, `unknownOptions` and `stopAtOperand` kept, in the order typed. */
export function rest(): string[] {
  return queries.rest(shared);
}

/** Each argument on the line, in the order typed. */
export function occurrences(): queries.Occurrence[] {
  return queries.occurrences(shared);
}

/** The errors and warnings since the latest `parse` began. The first 200,000 are kept. */
export function diagnostics(): Diagnostic[] {
  return queries.diagnostics(shared);
}

/** The chosen command's full name, such as `'remote add'`, or `undefined`. */
export function selectedCommand(): string | undefined {
  return queries.selectedCommand(shared);
}

/** The text of `--help`: for the named command, else for the chosen one, else for the program. */
export function help(command?: string): string {
  return queries.help(shared, command);
}

/** Everything that is declared, as frozen, JSON-ready data. */
export function schema(): SchemaInfo {
  return queries.schema(shared);
}

/**
 * Words that give a child process the same command and values, whichever layer they came from and even if the program
 * has changed them since. A default command is named, and an option that was turned off is spelled `--no-name`.
 *
 * It leaves out secrets, plugins' own arguments, arguments that only a variable can give, and `rest()`. A flag that is
 * off and has no negation has no word, so start the child without the variable or file that would turn it on.
 *
 * The words are read back before they are returned, so they suit a remainder, a variadic option, a shadowed name and a
 * plugin's grammar. It throws a `UsageError` for a value that no words can spell, such as a list item that holds the
 * separator, or a variadic option's value that would be read as an option.
 */
export function toArgv(): string[] {
  return spell(shared);
}

/** Empties the registry: declarations, settings and the latest parse. */
export function reset(): void {
  queries.reset(shared);
}
