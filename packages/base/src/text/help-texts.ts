// What the core shares with the extensions that add to help or show it.

import { type Message, render, type Voice } from './message';
import { printable } from './quote';

/** The fields of a spec that argloom words for an argument of its own. */
type OwnTexts = Readonly<{ help: Message; valueName?: Message }>;

const OWN_TEXTS = Symbol.for('argloom.own-texts');

/** Those fields for a built-in argument's spec: in English, as the schema has them, and as messages, for `ownText`. */
export const ownTexts = (texts: OwnTexts): { help: string; valueName?: string } => ({
  help: render(texts.help),
  ...(texts.valueName && { valueName: render(texts.valueName) }),
  ...{ [OWN_TEXTS]: texts },
});

/** The `text` of such a field in the program's language. One that the program has replaced stays as it is. */
export function ownText(spec: object, field: keyof OwnTexts, text: string | undefined, voice: Voice) {
  const message = (spec as { [OWN_TEXTS]?: OwnTexts })[OWN_TEXTS]?.[field];
  return message && text === render(message) ? render(message, voice) : text;
}

/** A value of a `choice`, and what it means. */
interface Described {
  readonly value: string;
  readonly help: string;
}

/** Those choices of a type that have a description. */
export const describedChoices = (type: {
  readonly choices?: readonly string[] | undefined;
  readonly descriptions?: readonly string[] | undefined;
}): Described[] =>
  type.descriptions?.flatMap((help, at) => (help ? { value: type.choices?.[at] ?? '', help } : [])) ?? [];

/** Such a choice as an item of a list. */
export const choiceItem = ({ value, help }: Described, show = (text: string) => text): string =>
  `- ${show(printable(value))}: ${help}`;
