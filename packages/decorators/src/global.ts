import { globalState, type Spec } from '@argloom/core/machinery';
import type { Class } from './classes';
import { decorateCommand, decorateGroup } from './decorate-class';
import { decorateField } from './decorate-field';
import { decorateMethod } from './decorate-method';
import { fillInstance } from './fill';
import { ownInstance } from './instances';
import type { Decorators } from './signatures';

/**
 * Declares a switch: a `boolean` field, or a `number` with `count`.
 *
 * An initial `null` gives it a third state. The decorator cannot see that, so where a callback also runs while the flag
 * is unset, annotate its parameter as `boolean | null`.
 */
export const Flag: Decorators['Flag'] = (spec) =>
  decorateField(globalState(), 'flag', spec as Spec, new Error()) as never;

/**
 * Declares a named value. The field's initial value is its default. In a spec without `type`, annotate the parameters
 * of callbacks, and the compiler checks them against the field.
 *
 * `negatable` and `implicitValue: true` need a field that is declared wide enough, such as
 * `config: string | false = 'a.json'`.
 */
export const Option: Decorators['Option'] = (spec?: object) =>
  decorateField(globalState(), 'option', spec, new Error()) as never;

/** Declares an operand. It is optional unless `required`. */
export const Positional: Decorators['Positional'] = (spec?: object) =>
  decorateField(globalState(), 'positional', spec, new Error()) as never;

/**
 * Makes a method a validator of any argument, in any module. It returns a message, or throws `UsageError`, to refuse.
 * It runs when the argument is set, unless `when` says otherwise.
 */
export const Validate: Decorators['Validate'] = (ref, options) =>
  decorateMethod(globalState(), 'validate', ref, options, new Error()) as never;

/**
 * Makes a method an action of any argument, in any module. It runs when the argument is set, unless `when` says
 * otherwise.
 */
export const Action: Decorators['Action'] = (ref, options) =>
  decorateMethod(globalState(), 'action', ref, options, new Error()) as never;

/**
 * Gives a class's arguments a help section, a name prefix or a command. Instance fields need it.
 *
 * Another class decorator may return a subclass, above or below this one. With experimental decorators, a subclass from
 * below must have no name or methods of its own for static fields to follow it.
 */
export const Group: Decorators['Group'] = (options) => decorateGroup(globalState(), options, new Error());

/**
 * Makes a class a command and a group: its arguments belong to the command, and its `run` method, static or not, runs
 * it.
 *
 * Another class decorator may return a subclass, as with `@Group`. Experimental decorators cannot see what one above
 * them returns, so there the original class's `run` is called.
 */
export const Command: Decorators['Command'] = (spec) => decorateCommand(globalState(), spec, new Error());

/**
 * argloom's own instance of a `@Group` or `@Command` class, whose fields `parse` fills. It is made once, with no
 * arguments, to learn the defaults. So whatever its constructor works out comes from the defaults; use a getter
 * instead.
 */
export const get: Decorators['get'] = (owner) => ownInstance(globalState(), owner as Class) as never;

/**
 * Writes the values into an instance that somebody else has made, and returns it. Call it after `parse`.
 *
 * A constructor may call `fill(this)`, but a subclass's initialisers run later and would undo that. So a subclass that
 * sets a decorated field calls `fill(this)` in its own constructor too. If it does not, a value that the user gave
 * would be lost, which is a `StageError`. Any other loss is the warning `unfilled-instance`. `earlyReads` governs both.
 */
export const fill: Decorators['fill'] = (instance) => fillInstance(globalState(), instance);
