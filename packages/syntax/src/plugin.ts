import { ownHook } from '@argloom/base';
import type { Plugin } from 'argloom';
import { readerFor } from './read';
import { grammarOf, type Preset, type Traits } from './traits';

/** Reads command lines as another parser does, so that a program can switch without breaking what its users type. */
export function syntax(base: Preset | Traits, overrides: Traits = {}): Plugin {
  const grammar = grammarOf(base, overrides);
  return { name: 'syntax', traits: grammar, read: ownHook(readerFor(grammar)) };
}
