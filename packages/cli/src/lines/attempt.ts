// Ideas for a line. Each says only what matters to it, and `compose` adds whatever else a valid line needs.

import type { ArgumentInfo } from 'argloom';
import type { Scope } from '../logic/scope';
import type { Search } from '../logic/search';
import type { Literal } from '../logic/solver';

/** The words for an argument, given its name, a text that it accepts, and another where it has one. */
export type Spelling = (name: string, text: string, other: string) => string[];

export interface Attempt {
  /** The line runs this command, or one under it. */
  readonly command: string;
  /** The words that choose `command`, if not its name. */
  readonly path?: readonly string[];
  /** Words to put right after those, and at the end of the line. */
  readonly next?: readonly string[];
  readonly last?: readonly string[];
  /** The argument that the line is about, and how it is given. By default it is the last option. */
  readonly subject?: ArgumentInfo;
  readonly name?: string;
  readonly spell?: Spelling;
  readonly place?: 'before-commands' | 'first' | 'after-operands';
  /** The variables that give it in place of a word. A second one gets another text. */
  readonly variables?: readonly string[];
  /** The command whose name the subject comes right after, if that is one above its own. */
  readonly afterCommand?: string;
  /** Other arguments to type, and those to leave unset. */
  readonly typed?: readonly ArgumentInfo[];
  readonly unset?: readonly ArgumentInfo[];
  readonly texts?: readonly (readonly [ArgumentInfo, string])[];
  /** Clauses that the line has to satisfy, and the search that knows their variables. */
  readonly goal?: { readonly search: Search; readonly clauses: readonly Literal[][] };
}

export const bare: Spelling = (name) => [name];

export const attached: Spelling = (name, text) => [name.startsWith('--') ? `${name}=${text}` : name + text];

/** An option's name, and so many values as words of their own. */
export const separate =
  (count: number): Spelling =>
  (name, text) => [name, ...Array.from({ length: count }, () => text)];

/** The way to give an argument that depends least on the words around it. */
export function plainly({ kind, variadic, optionalValue, negations }: ArgumentInfo): Spelling {
  return (name, text, other) => {
    if (kind === 'positional') return [text];
    if (kind === 'flag' || negations.includes(name)) return [name];
    if (variadic && variadic.min > 1) return separate(variadic.min)(name, text, other);
    const attaches = name.startsWith('--') || optionalValue || variadic;
    return (attaches ? attached : separate(1))(name, text, other);
  };
}

export const twice =
  (argument: ArgumentInfo): Spelling =>
  (name, text, other) => [...plainly(argument)(name, text, other), ...plainly(argument)(name, other, text)];

/** The same idea with an operand or a command's name right after its subject. */
export function followed({ dealt }: Scope, attempt: Attempt, word?: string): Attempt[] {
  const typed = dealt.slice(0, 1);
  const texts = word === undefined ? [] : typed.map((first) => [first, word] as const);
  return [
    { ...attempt, typed, texts },
    { ...attempt, last: [word ?? 'WORD'] },
    { ...attempt, place: 'before-commands' },
  ];
}

/** The same idea with each of some texts for its subject. */
export const withTexts = (attempt: Attempt, texts: readonly string[]): Attempt[] =>
  texts.map((text) => ({ ...attempt, texts: attempt.subject ? [[attempt.subject, text]] : [] }));
