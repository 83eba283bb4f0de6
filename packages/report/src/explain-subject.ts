// What the parts of an explanation share: the trace, and how to name and mask what is in it.

import {
  closest,
  everyNameOf,
  MASK,
  type Mask,
  maskOf,
  type Part,
  sayOfExplain,
  sayOfReport,
  shorten,
  type Voice,
} from '@argloom/base';
import type { ArgumentInfo, Introspection, PluginContext, Rehearsal, Trace, TraceEntry } from 'argloom';
import { mayLackModules, valuesOfUnknown, valuesOfUnread } from './explain-unloaded';
import { describeValue, originOf } from './text';

export type Findings = ReturnType<Rehearsal['findings']>;

/** The parse that is being explained. */
export interface Subject {
  readonly trace: Trace;
  readonly inside: Introspection;
  readonly rehearsal: Rehearsal;
  /** The program's language, with `conceal` as its mask. */
  readonly voice: Voice;
  /** What each stage has found. */
  readonly findings: Findings;
  infoOf(entry: TraceEntry): ArgumentInfo;
  /** Masks every secret in a text, overridden ones included. */
  conceal(text: string): string;
  /** Whether the word at a position is a value that belongs to a secret, or was probably meant to. */
  isSecretWord(at: number): boolean;
  /** What an entry gives: its text, or else `on`, `off` or the like. */
  textOf(entry: TraceEntry): Part;
  /** Such as `word 3`, `PORT in .env:2` or `set by --tls`. */
  placeOf(entry: TraceEntry): Part;
  /** The place of a word: its number on the line as typed, or its file. */
  placeAt(at: number): Part;
}

export const holdsSecret = ({ secret, kind }: ArgumentInfo): boolean => secret && kind !== 'flag';

/** The positions of the words that are an entry's value and nothing else. */
export function valuePositions({ at, last }: TraceEntry, { kind }: ArgumentInfo): number[] {
  if (kind === 'positional') return Array.from({ length: last - at + 1 }, (_, nth) => at + nth);
  return last > at ? [last] : [];
}

/** Finds the values of secrets, and the words that a slip has parted from a secret's name, whatever took them instead. */
function secretPositions({ run, start }: Trace, inside: Introspection, rehearsal: Rehearsal): Set<number> {
  const { words, typed } = run;
  const all = inside.schema().arguments;
  const names = new Set(all.flatMap(everyNameOf));
  const secretNames = all.filter(holdsSecret).flatMap(everyNameOf);
  const found = new Set<number>();
  const naming = new Set<number>();
  for (const entry of typed) {
    const argument = all[entry.argument.slot] as ArgumentInfo;
    if (argument.kind !== 'positional') naming.add(entry.at);
    if (!holdsSecret(argument)) continue;
    for (const at of valuePositions(entry, argument)) found.add(at);
    // `--token= abc` leaves the secret standing alone.
    if (entry.text === '' && /^[^-]/.test(words[entry.last + 1] ?? '')) found.add(entry.last + 1);
  }
  const isMisspelt = (at: number, word = words[at] ?? '') =>
    !naming.has(at) && /^--[^=]+$/.test(word) && !names.has(word) && !!closest(word, secretNames);
  for (let at = start; secretNames.length && at < words.length; at++) {
    const isName = naming.has(at) || names.has(words[at] as string);
    if (!isName && (rehearsal.looksSecret(at) || isMisspelt(at - 1))) found.add(at);
  }
  return found;
}

export function subjectOf(trace: Trace, inside: Introspection, context: PluginContext, findings: Findings): Subject {
  const { run, start } = trace;
  const rehearsal = inside.rehearsal();
  const all = inside.schema().arguments;
  const infoOf = ({ argument }: TraceEntry) => all[argument.slot] as ArgumentInfo;
  const positions = secretPositions(trace, inside, rehearsal);
  const undeclared = mayLackModules(inside.schema()) ? valuesOfUnknown(trace, inside.schema()) : undefined;
  for (const at of undeclared?.positions ?? []) positions.add(at);
  const undeclaredTexts = undeclared ? [...undeclared.texts, ...valuesOfUnread(context)] : [];
  const maskSecrets = inside.speaker().mask();
  const maskSlips = maskOf(Array.from(positions, (at) => run.words[at] ?? '').concat(undeclaredTexts));
  const conceal: Mask = (text, isQuoting) => maskSlips(maskSecrets(text, isQuoting), isQuoting);
  const placeAt = (at: number) => {
    const index = run.expansion?.indexes[at] ?? at;
    const origin = run.expansion?.origins[at];
    return origin
      ? originOf({ kind: 'argv', index, ...origin })
      : sayOfExplain('explainWordNumber', { number: index - start + 1 });
  };
  return {
    trace,
    inside,
    rehearsal,
    voice: { ...inside.speaker().voice(), mask: conceal },
    findings,
    infoOf,
    conceal,
    isSecretWord: (at) => positions.has(at),
    textOf(entry) {
      const argument = infoOf(entry);
      if (entry.text !== undefined) return argument.secret ? MASK : describeValue(shorten(conceal(entry.text)));
      if (argument.kind === 'flag' || entry.negated) return sayOfExplain(entry.on ? 'explainOn' : 'explainOff');
      return sayOfExplain(entry.on ? 'explainNoValue' : 'explainEmpty');
    },
    placeOf(entry) {
      if (entry.parent) return sayOfReport('originSetBy', { name: infoOf(entry.parent).label });
      return entry.source ? originOf(entry.source) : placeAt(entry.at);
    },
    placeAt,
  };
}
