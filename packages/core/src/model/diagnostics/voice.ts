// The language and the look that a program has chosen.

import { type Role, render, type Text, type Voice } from '@argloom/base';
import type { Messages, Settings } from '../../records/settings';
import type { State } from '../../records/state';
import { hostOf } from '../host/host';
import { system } from '../host/process';
import { type Channel, usesColor } from '../host/terminal';

/** The catalogue of the latest parse. A function may choose by a value, so each parse asks it again. */
function catalogueOf(state: State): Messages {
  const { languages } = state;
  if (languages.merged?.parses !== state.parses) {
    const all = languages.given.map((one) => Object.entries(typeof one === 'function' ? (one() ?? {}) : one));
    const messages = Object.fromEntries(all.flat().filter(([, wording]) => wording !== undefined));
    languages.merged = { parses: state.parses, messages };
  }
  return languages.merged.messages;
}

/** How a registry's messages become text. It masks nothing. */
export const voiceOf = (state: State): Voice =>
  state.settings.messages ? { language: () => catalogueOf(state) as Record<string, unknown> } : {};

/** A message that holds no secret, in a registry's language. */
export const speak = (state: State, text: Text): string => render(text, voiceOf(state));

/** The SGR parameters of each role's built-in look. */
const LOOKS: Record<Role, string> = {
  heading: '1;4',
  name: '1',
  value: '',
  note: '',
  error: '1;31',
  warning: '1;33',
  tip: '32',
};

/** Gives a text a role's look. */
export type Painter = (role: Role, text: string) => string;

/** Throws for a format that the runtime does not know. */
export const styled = (format: NonNullable<Settings['styles']>[Role], text: string): string =>
  system()
    .getBuiltinModule?.('node:util')
    .styleText(format ?? [], text, { validateStream: false }) ?? text;

/** The painter for a channel, which leaves texts as they are where colour is off. */
export function painterOf(state: State, channel: Channel): Painter {
  if (!usesColor(hostOf(state), channel)) return (_, text) => text;
  const { styles } = state.settings;
  return (role, text) => {
    if (styles?.[role]) return styled(styles[role], text);
    return LOOKS[role] ? `\x1b[${LOOKS[role]}m${text}\x1b[0m` : text;
  };
}
