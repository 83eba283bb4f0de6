// What help says of an argument after its own text.

import { type Message, printable, render, sayShared, sayInHelp as tell } from '@argloom/base';
import { isVariableOnly } from '../../model/schema/names';
import { defaultText } from '../../model/schema/values';
import type { Argument, Command } from '../../records/schema';
import type { TypeInfo } from '../../records/value-type';
import type { Writing } from '../../records/writing';
import { relationNotes } from '../relations/notes';

/** Of more choices than this, plain help shows only the first few. */
const MOST_CHOICES = 12;
const FEW_CHOICES = 8;

/** The choices that a page has room for. */
export const shownChoices = ({ choices = [] }: TypeInfo, { extent }: Writing): readonly string[] =>
  extent === 'plain' && choices.length > MOST_CHOICES ? choices.slice(0, FEW_CHOICES) : choices;

function choicesNote(type: TypeInfo, writing: Writing): Message | undefined {
  if (!type.choices) return undefined;
  const choices = shownChoices(type, writing);
  const count = type.choices.length - choices.length;
  return count ? tell('someChoicesNote', { choices, count }) : tell('choicesNote', { choices: choices.join(', ') });
}

function rangeNote(type: TypeInfo): Message | undefined {
  const min = type.min?.toString(type.radix);
  const max = type.max?.toString(type.radix);
  if (min) return max ? tell('rangeNote', { min, max }) : tell('minimumNote', { min });
  return max ? tell('maximumNote', { max }) : undefined;
}

/** Help names only the first variable of a list, and a manual has room for them all. */
function variablesNote(argument: Argument, { extent, variablesOf }: Writing): Message | undefined {
  if (!argument.env) return undefined;
  const all = extent === 'manual' && variablesOf ? variablesOf(argument) : [argument.env];
  const variables = isVariableOnly(argument) ? all.slice(1) : all;
  return variables.length ? tell('variablesNote', { variables }) : undefined;
}

/** Where an entry stands. */
export interface Place {
  readonly command: Command;
  /** The name that turns an option off there. */
  readonly negation: string | undefined;
  /** Whether its heading says that it is required, if it is. */
  readonly tellsRequired: boolean;
}

export function notesOf(argument: Argument, { command, negation, tellsRequired }: Place, writing: Writing): string[] {
  const { spec, type } = argument;
  const item = type.info.item ?? type.info;
  const { separator } = type.info;
  const value = spec.required === true ? undefined : (spec.defaultText ?? defaultText(argument));
  const notes: string[] = [];
  // A value may come from outside the program, so a colour code in one is shown and not obeyed.
  const add = (note: Message | undefined) => note && notes.push(printable(render(note, writing.voice)));
  if (spec.required === 'sometimes') add(tell('sometimesRequiredNote'));
  else if (spec.required && !tellsRequired && argument.kind !== 'positional') add(sayShared('requiredNote'));
  add(choicesNote(item, writing));
  add(rangeNote(item));
  if (separator) add(tell('separatorNote', { separator: `'${separator}'` }));
  if (value) add(tell('defaultNote', { value }));
  if (negation) add(tell('negationNote', { name: negation }));
  add(variablesNote(argument, writing));
  if (!argument.links.isShared) notes.push(...relationNotes(argument, command, writing));
  if (spec.deprecated !== undefined)
    notes.push(render(tell('deprecatedNote', { reason: spec.deprecated }), writing.voice));
  return notes;
}
