import { ownHook } from '@argloom/base';
import type { Plugin } from 'argloom';
import { readerFor } from './read';
import { grammarOf, type Preset, type Traits } from './traits';

/**
 * Reads command lines as another parser does, so that a program can switch without breaking what its users type. It
 * takes a preset, an object of traits, or a preset and then traits that override it:
 * `syntax('yargs', { unknownValues: false })`.
 *
 * An exact name wins over a loose spelling, and that over an abbreviation. A loose spelling that fits two arguments is
 * unknown. Help, completion and `toArgv()` use the declared names.
 */
export function syntax(base: Preset | Traits, overrides: Traits = {}): Plugin {
  const grammar = grammarOf(base, overrides);
  return { name: 'syntax', traits: grammar, read: ownHook(readerFor(grammar)) };
}
