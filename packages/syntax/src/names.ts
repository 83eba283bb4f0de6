import { addTo, remember, unicodePattern } from '@argloom/base';
import type { DeclaredName, WordContext } from 'argloom';
import type { Grammar } from './traits';

/** What a typed name stands for. `turnsOff` marks `--no-name` for a flag that declares no negation. */
export type Found = DeclaredName & { readonly turnsOff?: boolean };

export type Finder = (typed: string, context: WordContext) => Found | undefined;

/** The form in which two spellings of one name are the same. */
const FOLDS = {
  exact: (name: string) => name,
  camel: (name: string) =>
    name
      .replace(/(?<=[^-])-([^-])/gu, (_, letter: string) => letter.toUpperCase())
      // A field `baseURL` is declared as `--base-url`, so an acronym counts as one word.
      .replace(unicodePattern('(?<=\\p{Lu})\\p{Lu}(?!\\p{Ll})', 'g'), (letter) => letter.toLowerCase()),
  any: (name: string) => name.toLowerCase().replace(/(?<=[^-])-+(?=[^-])/g, ''),
};

/** Returns a function that finds a name: exactly, else by each looser spelling in turn, and last as an abbreviation. */
export function finderFor({ nameCase, dashes, negations, clusters }: Grammar): Finder {
  const fold = FOLDS[nameCase];
  const tables = new WeakMap<readonly string[], Map<string, string[]>>();

  function tableOf(names: readonly string[]): Map<string, string[]> {
    const table = new Map<string, string[]>();
    for (const name of names) addTo(table, fold(name), name);
    return table;
  }

  /** Two arguments whose names fold alike can only be named exactly. */
  function folded(name: string, context: WordContext): DeclaredName | undefined {
    const alike = remember(tables, context.names, () => tableOf(context.names)).get(fold(name)) ?? [];
    const [first, ...others] = alike.map((one) => context.lookUp(one));
    return others.every((other) => other?.key === first?.key && other?.kind === first?.kind) ? first : undefined;
  }

  function spellingsOf(typed: string): string[] {
    if (!typed.startsWith('--')) return dashes === 'any' ? [typed, `-${typed}`] : [typed];
    return dashes !== 'exact' && typed[2] !== '-' ? [typed, typed.slice(1)] : [typed];
  }

  function declared(typed: string, context: WordContext): DeclaredName | undefined {
    const spellings = spellingsOf(typed);
    const exact = spellings.map((name) => context.lookUp(name)).find(Boolean);
    if (exact || nameCase === 'exact') return exact;
    return spellings.map((name) => folded(name, context)).find(Boolean);
  }

  function negated(typed: string, context: WordContext): Found | undefined {
    // Even where dashes are ignored, `--now` does not turn off `-w`.
    const start = nameCase === 'any' ? /^(--?)no(?:-|(?=..))/i : /^(--?)no-/;
    const mayBeOne = negations === 'all' && start.test(typed) && (dashes === 'any' || typed.startsWith('--'));
    const found = mayBeOne ? declared(typed.replace(start, '$1'), context) : undefined;
    if (!found || found.isRequest || found.kind === 'negation') return undefined;
    const negation = context.names
      .map((name) => context.lookUp(name))
      .find((one) => one?.key === found.key && one.kind === 'negation');
    // An option has only the negation that it declares, but under any of its spellings.
    return negation ?? (found.kind === 'flag' ? { ...found, kind: 'negation', turnsOff: true } : undefined);
  }

  return (typed, context) => {
    // A word with one dash is more likely a cluster than an abbreviation.
    const isLongWithOneDash = !typed.startsWith('--') && dashes === 'any' && !clusters;
    const long = isLongWithOneDash ? `-${typed}` : typed;
    return declared(typed, context) ?? negated(typed, context) ?? context.lookUp(long, true);
  };
}
