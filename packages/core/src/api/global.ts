import { reportRecords } from '@argloom/base';
import { adjust as addAdjustment } from '../features/adjust/argument';
import { adjustGroup as addGroupAdjustment } from '../features/adjust/group';
import type { Fields } from '../model/state/fields';
import { globalState } from '../model/state/handle';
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

/**
 * Declares arguments without decorators. Returns an object with their values, which `parse` fills.
 *
 * A value may be `undefined` unless it has a default, is sure to compute one, collects or is `required`. A required
 * argument that names a conflict stays possibly `undefined`, because the conflict excuses it. The compiler cannot see a
 * conflict that only the other side names.
 *
 * What is known only at run time widens the type: `default: process.env.HOST` gives `string | undefined`, a `required`
 * that may be false keeps `undefined`, and a `multiple` that may be false gives `T | T[]`. A callback or a
 * `defaultFrom` that reads the result of its own `define` needs a return type.
 */
export function define<F extends Fields>(fields: F, options?: GroupOptions): Values<F> {
  return addFields(globalState(), fields, options, new Error());
}

/** Declares a command. Any module can add arguments to it, by naming it in `@Group` or `define`. */
export function command(spec: CommandSpec): void {
  addCommand(globalState(), spec, new Error());
}

/**
 * Renames, hides or drops an argument that another module declared, or gives it another default. Of two adjustments to
 * the same thing, the later counts.
 *
 * After a renaming, refs to the old id keep working from the argument's own group, and from elsewhere unless another
 * argument now has that id.
 */
export function adjust<T>(ref: Ref<T>, changes: Adjustment<NoInfer<T>>): void {
  addAdjustment(globalState(), ref, changes, new Error());
}

/**
 * Prefixes, retitles, moves, hides or drops a whole group that another module declared. `which` is its class, what
 * `define` returned, `{ key }`, or `{ has: id }` with an id as the group's own module spells it.
 *
 * A name that no group has is a `SchemaError`. But a lazy command that is not loaded may still declare it, so then a
 * run only warns of a name that looks misspelt. `argloom check` loads every command, and is sure.
 */
export function adjustGroup(which: GroupRef, changes: GroupAdjustment): void {
  addGroupAdjustment(globalState(), which, changes, new Error());
}

/** Merges settings into those given so far. It may be called from any module, before `parse`. */
export function configure(settings: Settings): void {
  mergeSettings(globalState(), settings, new Error());
}

/**
 * Restores the defaults, then reads the line and the lower layers into the fields. On the user's mistakes it prints
 * them all, sets exit code 2 and returns `false`. It may always be called again, and takes back that exit code if it
 * succeeds. If it or `validate` fails after an earlier line was accepted, the fields and the queries go back to that line.
 *
 * `argv` holds only the arguments, so pass `{ start: 2 }` with all of `process.argv`. Without `argv`, argloom finds
 * them itself, also where there is no script: under `node -e` and `bun -e`, and in the main function of a Node
 * snapshot, a single executable or a packaged Electron program.
 */
export function parse(argv?: readonly string[], options?: parsing.ParseOptions): boolean {
  return parsing.parse(globalState(), argv, options);
}

/**
 * `parse`, for programs with lazy commands, or with types, callbacks or plugins that return promises. `parse` throws
 * `StageError` when it meets one of those.
 */
export function parseAsync(argv?: readonly string[], options?: parsing.ParseOptions): Promise<boolean> {
  return parsing.parseAsync(globalState(), argv, options);
}

/** Checks required arguments, relations and validators, in validate order. It reports as `parse` does. */
export function validate(): boolean {
  return validating.validate(globalState());
}

/** `validate`, for programs with validators that return promises. `validate` throws `StageError` when it meets one. */
export function validateAsync(): Promise<boolean> {
  return validating.validateAsync(globalState());
}

/**
 * Runs the due actions in action order, awaiting each, and then the chosen command. It is synchronous until one of them
 * returns a promise. The first failure stops the rest and rejects.
 */
export function actions(): Promise<void> {
  return act(globalState());
}

/** All three stages. A `UsageError` from an action is reported like any other mistake, and gives `false`. */
export function run(argv?: readonly string[], options?: parsing.ParseOptions): Promise<boolean> {
  return runAll(globalState(), argv, options);
}

/**
 * Whether the user gave the argument, in any layer or through a subset, and did not turn it off. A default is never
 * set. Throws `StageError` before the first `parse`.
 */
export function isSet(ref: Ref): boolean {
  return queries.isSet(globalState(), ref);
}

/**
 * Where the argument's value came from: the line, a subset, a variable, a config file or the default. Throws
 * `StageError` before the first `parse`.
 */
export function sourceOf(ref: Ref): Source {
  return queries.sourceOf(globalState(), ref);
}

/**
 * The words that `extraOperands`, `unknownOptions` and `stopAtOperand` kept, in the order typed. Throws `StageError`
 * before the first `parse`.
 *
 * Once an unknown option is kept, a `--` stands before the words from after the line's `--`, so that they stay operands
 * for the next program.
 */
export function rest(): string[] {
  return queries.rest(globalState());
}

/** Each argument on the line, in the order typed. Throws `StageError` before the first `parse`. */
export function occurrences(): queries.Occurrence[] {
  return queries.occurrences(globalState());
}

/** The errors and warnings since the latest `parse` began. The first 200,000 are kept. */
export function diagnostics(): Diagnostic[] {
  return queries.diagnostics(globalState());
}

/**
 * The chosen command's full name, such as `'remote add'`, or `undefined`. Throws `StageError` before the first `parse`.
 */
export function selectedCommand(): string | undefined {
  return queries.selectedCommand(globalState());
}

/** The text of `--help`: for the named command, else for the chosen one, else for the program. */
export function help(command?: string): string {
  return queries.help(globalState(), command);
}

/**
 * Everything that is declared, as frozen, JSON-ready data with `formatVersion: 1`. An argument whose group is under
 * several commands is listed once for each, with all of its keys in `twins`.
 */
export function schema(): SchemaInfo {
  return queries.schema(globalState());
}

/**
 * Words that give a child process the same command and values, whichever layer they came from and even if the program
 * has changed them since. A default command is named, and an option that was turned off is spelled `--no-name`.
 *
 * It leaves out secrets, plugins' own arguments, arguments that only a variable can give, and `rest()`. A flag that is
 * off and has no negation has no word, so start the child without the variable or file that would turn it on.
 *
 * The words are read back before they are returned, so they suit a remainder, a variadic option, a shadowed name and a
 * plugin's grammar. It throws a `UsageError` for a value that no words can spell, such as one that was made from a secret, a list item
 * that holds the separator, or a variadic option's value that would be read as an option.
 */
export function toArgv(): string[] {
  return spell(globalState());
}

/** Empties the registry: declarations, settings and the latest parse. */
export function reset(): void {
  queries.reset(globalState());
  reportRecords().clear();
}
