// Replacing `${NAME}` and `${NAME:-text}` in a value. What a name stands for is for the caller to say.

import { bare, echo, type Part, remember, sayOfEnv, sayShared } from '@argloom/base';
import type { PluginContext } from 'argloom';
import { FileError } from './file-error';
import { DEEPEST_CONFIG, MOST_BYTES } from './limits';

/** A text, and the secrets that have flowed into it. A text that was made from variables has the list, if only empty. */
export interface Expanded {
  readonly text: string;
  readonly secrets?: readonly string[] | undefined;
}

/** What a variable holds, which may be empty. `undefined` if it is not set. */
export type LookUp = (name: string) => Expanded | undefined;

/** Where a value stands, for the messages. */
export interface Site {
  /** The variable or the key that it is the value of. */
  readonly name: string;
  readonly line: number | undefined;
  /** In a config file, no quotes keep a reference as it is. */
  readonly isConfig?: boolean;
}

const OPENING = /\$\{([A-Za-z_][\w.]*)(\}|:-)?/g;

/** Every name that a text may refer to, those in its defaults included. */
export function namesIn(text: string): Set<string> {
  const names = new Set<string>();
  for (const [, name = ''] of text.matchAll(OPENING)) names.add(name);
  return names;
}

/** A variable of the real environment, which is the host's where there is one. */
export function realVariable(name: string, { env = process.env }: PluginContext): string | undefined {
  try {
    // `process.env` inherits `toString` and its kin.
    return typeof env[name] === 'string' ? env[name] : undefined;
  } catch {
    throw new FileError(sayOfEnv('referenceDenied', { reference: bare(name) }), { tip: sayShared('allowEnvTip') });
  }
}

/** The offset of the brace that closes a default, which may hold braces of its own. */
function endOfDefault(text: string, from: number): number | undefined {
  for (let at = from, open = 1; at < text.length; at++) {
    if (text[at] === '{') open++;
    else if (text[at] === '}' && !--open) return at;
  }
  return undefined;
}

/** Replaces the references in a value. What they bring in is not searched for more. Throws a `FileError`. */
export function expand(value: string, lookUp: LookUp, site: Site): Expanded {
  let expanded = '';
  const known = new Map<string, Expanded | undefined>();
  const secrets = new Set<string>();
  const { line, isConfig = false } = site;
  const variable = isConfig ? echo(site.name) : bare(site.name);
  const refusal = (id: 'referenceUnclear' | 'referenceUnset', reference: Part) =>
    new FileError(sayOfEnv(id, { variable, reference }), { line, tip: sayOfEnv(`${id}Tip`, { reference, isConfig }) });
  const beyond = (id: 'referencesTooLarge' | 'referencesTooDeep') =>
    new FileError(sayOfEnv(id, { variable }), { line, code: 'limit' });
  // Some tools take `\${` or `$${` for an escape, and others do not. In a Windows path, nobody means one.
  const escapes = /^(?:[A-Za-z]:|\.{1,2}|\\)\\/.test(value) ? ['$'] : ['$', '\\'];

  function add(text: string): void {
    if (expanded.length + text.length > MOST_BYTES) throw beyond('referencesTooLarge');
    // Joining copies nothing until the result is read, so many long values that nobody uses cost no memory.
    expanded += text;
  }

  function addReplaced(text: string, depth: number): void {
    if (depth > DEEPEST_CONFIG) throw beyond('referencesTooDeep');
    const lastBrace = text.lastIndexOf('}');
    let done = 0;
    for (const { 0: opening, 1: name = '', 2: sign, index } of text.matchAll(OPENING)) {
      if (index < done || index > lastBrace) continue;
      const found = remember(known, name, () => lookUp(name));
      // Such a name is the placeholder of some template, as in `${level}: ${message}`.
      if (!found && sign !== ':-' && /[a-z.]/.test(name)) continue;
      const rest = index + opening.length;
      const end = sign === ':-' ? endOfDefault(text, rest) : sign && rest - 1;
      if (!end || escapes.includes(text.charAt(index - 1))) throw refusal('referenceUnclear', bare(name));
      if (!found && sign === '}') throw refusal('referenceUnset', bare(name));
      add(text.slice(done, index));
      if (found?.text) add(found.text);
      else addReplaced(text.slice(rest, end), depth + 1);
      for (const secret of found?.secrets ?? []) secrets.add(secret);
      done = end + 1;
    }
    add(text.slice(done));
  }

  addReplaced(value, 0);
  return { text: expanded, secrets: [...secrets] };
}
