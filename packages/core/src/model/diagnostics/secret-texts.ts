// The one list of what counts as a secret.

import { type Mask, maskOf, peek, printable, reachable, shorten } from '@argloom/base';
import type { Argument, Schema } from '../../records/schema';
import type { Run, State } from '../../records/state';
import { hostOf, readableEnv } from '../host/host';
import { argumentFor } from '../schema/commands';
import { itemText, valueText } from '../schema/values';
import { stringType } from '../types/convert';
import { credentialsIn } from './credentials';

export const isSecretValue = (argument: Argument | undefined): boolean =>
  !!argument?.secret && argument.kind !== 'flag';

/** A value's own code may throw, and so may an encoding. That form of it cannot be printed either, so it is passed over. */
function attempt<T>(make: () => T): T | undefined {
  try {
    return make();
  } catch {
    return undefined;
  }
}

/** The secret pieces of a text that has a structure, as they stand in it and decoded. */
function piecesOf(text: string): unknown[] | undefined {
  if (text[0] === '{') return attempt(() => [JSON.parse(text)]);
  const decoded = (piece: string) =>
    [piece, piece.replaceAll('+', ' ')].map((one) => attempt(() => decodeURIComponent(one)));
  const pieces = credentialsIn(text);
  return pieces && [attempt(() => new URL(text).href), ...pieces, ...pieces.flatMap(decoded)];
}

/** What a value holds, and the texts that it prints as. No getter is called, as that might count as an early read. */
function partsOf(value: unknown): unknown[] {
  if (typeof value === 'string') return piecesOf(value) ?? [];
  if (typeof value === 'boolean') return [];
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) return [...value.values()];
  const printer = Object(value) as { toString(encoding?: string): string; toJSON?(): unknown };
  if (ArrayBuffer.isView(value)) return ['utf8', 'hex', 'base64'].map((encoding) => printer.toString(encoding));
  const json = attempt(() => printer.toJSON?.());
  return [
    attempt(() => itemText(stringType, value)),
    typeof json === 'string' && json,
    ...Object.keys(printer).map((key) => Object.getOwnPropertyDescriptor(printer, key)?.value),
  ];
}

/** A text as it is, and as a terminal, JSON and a URL have it. */
function spellingsOf(text: string): string[] {
  if (/^[\w.-]*$/.test(text)) return [text];
  return [
    text,
    text.trim(),
    printable(text),
    JSON.stringify(text).slice(1, -1),
    String(new URLSearchParams({ '': text })).slice(1),
    attempt(() => encodeURIComponent(text)) ?? text,
    Object.assign(new URL('a://a'), { password: text }).password,
  ];
}

/** How many values of earlier parses stay secret. A REPL may be given any number. */
const MOST_REMEMBERED = 1000;

/** Keeps the latest parse's secrets, as another is about to begin. A connection that was opened with one may fail much later. */
export function rememberSecrets({ run, earlierSecrets }: State): void {
  if (!run) return;
  const held = run.schema.arguments.filter(isSecretValue).map(({ target, field }) => peek(target, field));
  const given = run.plan.flatMap(({ argument, text = '', secrets = [] }) =>
    isSecretValue(argument) ? [text, ...secrets] : secrets,
  );
  for (const value of [...given, ...held]) {
    earlierSecrets.delete(value);
    earlierSecrets.add(value);
  }
  for (const oldest of earlierSecrets) if (earlierSecrets.size > MOST_REMEMBERED) earlierSecrets.delete(oldest);
}

/**
 * Gathers every text that a secret has at this moment, wherever it came from, and returns the mask for them all.
 * Texts that were cut to `longest` hold only the ends of a longer secret, which spares searching for its middle.
 */
export function secretMask(state: State, schema: Schema, run: Run | undefined, longest = Infinity): Mask {
  const given = new Set<unknown>();
  const found = [...state.earlierSecrets];
  /** A text that was overridden or refused is never converted, so a list's items and a pair's value are taken from it here. */
  const addText = ({ type }: Argument, text: string | undefined) =>
    found.push(text, type.collection && text?.split(type.info.separator ?? /^[^=]*=/));
  // On Windows, `"C:\my dir\" --token abc` arrives as one word.
  const swallowed = run?.words.filter((word) => /" /.test(word)).flatMap((word) => word.split(/[ ="]+/)) ?? [];
  for (const argument of schema.arguments.concat(schema.excluded)) {
    for (const { other, value } of argument.links.subsets) if (isSecretValue(other)) addText(other, value);
    if (!isSecretValue(argument)) continue;
    found.push(swallowed.filter((_, at) => argumentFor(argument.command, `${swallowed[at - 1]}`) === argument));
    for (const env of argument.variables)
      addText(
        argument,
        attempt(() => readableEnv(hostOf(state))[env]),
      );
    const held = attempt(() => peek(argument.target, argument.field));
    for (const value of [
      argument.declaration.initial,
      argument.initial,
      argument.spec.implicitValue,
      run?.computed.get(argument),
      held,
    ])
      if (typeof value !== 'boolean')
        found.push(
          value,
          attempt(() => valueText(argument, value)),
        );
  }
  for (const { argument, text, parts, value, secrets } of run ? [run.typed, run.plan, ...run.lower].flat() : []) {
    if (secrets) found.push(secrets);
    // A type may split or normalise a text, and so change a secret that is in it.
    if (!isSecretValue(argument) && (!secrets?.length || argument.type.info.name === 'string')) continue;
    addText(argument, text);
    found.push(parts, value);
    given.add(text);
  }
  const all = reachable(found, (value) => attempt(() => partsOf(value)) ?? []);
  const texts = [...all].filter((one) => typeof one === 'string');
  const spelled = (some: string[]) => [...new Set(some.flatMap((one) => spellingsOf(shorten(one, longest))))];
  return maskOf(spelled(texts), given, spelled(texts.filter((one) => !piecesOf(one))));
}
