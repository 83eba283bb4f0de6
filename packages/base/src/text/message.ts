// What is to be said stays data until it is printed: an id, and parameters in which each text that is not argloom's is marked.

import type { Mask } from './mask';
import { printable, quote, shorten } from './quote';

/** The named parameters of a wording: texts, and `More`. A text that does not apply is empty. */
export type Texts<Name extends string, More = unknown> = Readonly<Record<Name, string>> & More;

/** Parameters that are lists of texts. A list of more than 30 ends in an item that counts the rest. */
export type Lists<Name extends string> = Readonly<Record<Name, readonly string[]>>;

/** Parameters that are numbers. */
export type Counts<Name extends string> = Readonly<Record<Name, number>>;

/** Parameters that are true or false. */
export type Facts<Name extends string> = Readonly<Record<Name, boolean>>;

type Wording = string | ((parameters: never) => string);

/** A text of somebody else's. Only these are masked and cut. */
interface Marked {
  readonly mark: 'echo' | 'bare' | 'prose' | 'offer' | 'bareOffer';
  readonly text: string;
}

/** A wording's id, with what it is about. */
export interface Message {
  readonly id: string;
  readonly english: Wording;
  readonly parameters: Readonly<Record<string, unknown>>;
}

/** A message of argloom's, or a sentence that a program, a plugin or a parser wrote. */
export type Text = Message | string;

/** What may stand for a text in a message. A plain string is a declared name, which is shown as it is. */
export type Part = Message | Marked | string;

/** A user's text, in quotes. */
export const echo = (text: string): Marked => ({ mark: 'echo', text });

/** A user's text without quotes, such as the name of a file. */
export const bare = (text: string): Marked => ({ mark: 'bare', text });

/** A text as a part of a message. Somebody else's sentence may quote any piece of a secret. */
export const prose = (text: Text): Part => (typeof text === 'string' ? { mark: 'prose', text } : text);

/** A declared name or choice that a tip offers, in quotes. */
export const offer = (text: string): Marked => ({ mark: 'offer', text });

/** The same without quotes, for the name of a variable. */
export const bareOffer = (text: string): Marked => ({ mark: 'bareOffer', text });

type ParametersOf<One> = One extends (parameters: infer All) => string ? All : undefined;

type Given<All> = {
  readonly [Name in keyof All]: All[Name] extends string
    ? Part
    : All[Name] extends readonly string[]
      ? readonly Part[]
      : All[Name];
};

/** Makes the messages of a table of English wordings, with the compiler checking each parameter. */
export const messagesOf =
  <Table extends Record<string, Wording>>(table: Table) =>
  <Id extends keyof Table & string>(
    id: Id,
    ...[parameters]: ParametersOf<Table[Id]> extends undefined ? [] : [Given<ParametersOf<Table[Id]>>]
  ): Message => ({ id, english: table[id] as Wording, parameters: parameters ?? {} });

/** A sentence about the program's own code. It is for the programmer, so no catalogue has it. */
export const forProgrammer = (english: string): Message => ({ id: '', english, parameters: {} });

/** Other wordings for a table's ids. */
export type Translation<Table> = {
  readonly [Id in keyof Table]?:
    | string
    | (Table[Id] extends string ? () => string : (parameters: ParametersOf<Table[Id]>) => string)
    | undefined;
};

/** How messages become text. Without a `language` they are English, and without a `mask` nothing is secret. */
export interface Voice {
  readonly language?: (() => Readonly<Record<string, unknown>>) | undefined;
  readonly mask?: Mask | undefined;
  /** Is told each name that is offered. */
  readonly onOffer?: ((name: string) => void) | undefined;
}

const LONGEST_LIST = 30;

export const LONGEST_MESSAGE = 1200;

/** The last item of a long list. */
export const MORE_ENGLISH = { moreItems: ({ count }: Counts<'count'>) => `${count} more` };

function renderMarked({ mark, text }: Marked, { mask, onOffer }: Voice): string {
  if (mark === 'offer' || mark === 'bareOffer') {
    onOffer?.(text);
    return mark === 'offer' ? quote(text) : text;
  }
  // Cutting first bounds the work, but may leave only a piece of a secret.
  const cut = shorten(text, LONGEST_MESSAGE);
  const safe = mask?.(cut, mark === 'prose' || cut !== text) ?? cut;
  return mark === 'echo' ? quote(safe) : printable(mark === 'bare' ? shorten(safe) : safe);
}

function renderParameter(value: unknown, voice: Voice): unknown {
  if (Array.isArray(value)) {
    const count = value.length - LONGEST_LIST;
    const shown =
      count > 0 ? [...value.slice(0, LONGEST_LIST), messagesOf(MORE_ENGLISH)('moreItems', { count })] : value;
    return shown.map((item) => renderParameter(item, voice));
  }
  if (typeof value !== 'object' || !value) return value;
  return 'mark' in value ? renderMarked(value as Marked, voice) : render(value as Message, voice);
}

/** A part that stands by itself, as in the cell of a table. */
export const renderPart = (part: Part, voice: Voice): string => renderParameter(part, voice) as string;

const spoken = (wording: unknown, parameters: object): unknown =>
  typeof wording === 'function' ? wording(parameters) : wording;

/** The one place where a message becomes a sentence. */
export function render(text: Text, voice: Voice = {}): string {
  if (typeof text === 'string') return renderMarked({ mark: 'prose', text }, voice);
  const parameters: Record<string, unknown> = {};
  for (const name in text.parameters) parameters[name] = renderParameter(text.parameters[name], voice);
  try {
    const translated = spoken(voice.language?.()[text.id], parameters);
    if (typeof translated === 'string') return translated;
  } catch {
    // The user has to hear of the mistake all the same.
  }
  return spoken(text.english, parameters) as string;
}
