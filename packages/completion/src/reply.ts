import { andThen, type Eventually } from '@argloom/base';
import { bash } from './bash';
import { complete } from './candidates';
import { fish } from './fish';
import { powershell } from './powershell';
import type { Program } from './program';
import { MARKER, REQUEST, type Shell } from './shell';
import { zsh } from './zsh';

export const SHELLS = new Map<string | undefined, Shell>([
  ['bash', bash],
  ['zsh', zsh],
  ['fish', fish],
  ['powershell', powershell],
]);

/** What to print, if the words are a script's request for candidates. */
export function replyTo(words: readonly string[], program: Program): Eventually<string> | undefined {
  const line = words[0] === REQUEST ? SHELLS.get(words[1])?.read(words.slice(2)) : undefined;
  // On a line of its own, after whatever the program has printed already.
  return (
    line &&
    andThen(complete(program, line.before, line.current), (found) => ['', MARKER, ...line.reply(found), ''].join('\n'))
  );
}
