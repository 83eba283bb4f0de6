// Taking keys from standard input for a while, and leaving it as it was found.

import { emitKeypressEvents, type Key } from 'node:readline';

export interface Press {
  readonly text: string | undefined;
  readonly key: Key;
}

/** Has the terminal mark the start and the end of a paste, or no longer. */
const PASTE_MARKS = { on: '\x1b[?2004h', off: '\x1b[?2004l' };

/** Deno's decoder does not know the marks of a paste, and gives the `~` at the end of each as a key of its own. */
const CUT_MARKS = new Map<string | undefined, string>([
  ['\x1b[200', 'paste-start'],
  ['\x1b[201', 'paste-end'],
]);

/** Ctrl-D. */
const END_OF_INPUT = '\x04';

/** In raw mode, the terminal echoes nothing and hands over each key as it comes. */
export function setRaw(isRaw: boolean): void {
  process.stdin.setRawMode(isRaw);
  if (process.env.TERM !== 'dumb') process.stderr.write(isRaw ? PASTE_MARKS.on : PASTE_MARKS.off);
}

/** Whether a read of standard input waits. On Deno, a stream whose reads wait holds up the whole event loop. */
const setBlocking = (waits: boolean): void => Object(process.stdin)._handle?.setBlocking?.(waits);

/** Calls `onPress` for each key, until the function returned is called. */
export function takeKeys(onPress: (press: Press) => void): () => void {
  const { stdin } = process;
  const { isRaw, readableFlowing } = stdin;
  let mark: string | undefined;
  const listener = (text: string | undefined, key: Key) => {
    const name = mark;
    mark = CUT_MARKS.get(key.sequence);
    if (!mark) onPress(name && text === '~' ? { text: undefined, key: { name } } : { text, key });
  };
  setBlocking(false);
  setRaw(true);
  emitKeypressEvents(stdin);
  stdin.on('keypress', listener).resume();
  return () => {
    stdin.off('keypress', listener);
    // This fails if the terminal has been closed, and nothing is then left to restore.
    const ignore = () => {};
    stdin.on('error', ignore);
    setRaw(false);
    if (isRaw) stdin.setRawMode(true);
    stdin.off('error', ignore);
    if (readableFlowing) return;
    // Node's decoder of keys stops listening only when it next gets data.
    stdin.emit('data', Buffer.alloc(0));
    stdin.pause();
    // Deno has stopped the read that was under way, and would start no other while the stream waits for that one.
    Object(stdin)._readableState.reading = false;
    // A stream that has been paused ignores a new 'data' listener, where one that was never read starts to flow.
    Object.assign(stdin, { readableFlowing });
    // Opening the stream has made the descriptor fail where it would wait, as in `readFileSync(0)`.
    setBlocking(true);
  };
}

export const isEnter = ({ key }: Press): boolean => key.name === 'return' || key.name === 'enter';

const textOf = (presses: readonly Press[]): string =>
  presses.map((press) => (isEnter(press) ? '\n' : (press.text ?? ''))).join('');

/** How many lines the keys spell, blank ones aside. */
export const countLines = (presses: readonly Press[]): number =>
  textOf(presses)
    .replaceAll(END_OF_INPUT, '')
    .split('\n')
    .filter((line) => line.trim()).length;

/** Lets the program read keys that were taken and not used, as if they had not been. */
export function giveBack(presses: readonly Press[]): void {
  const [text, afterEnd] = textOf(presses).split(END_OF_INPUT);
  // A stream that flows has shown them to its listeners already.
  if (process.stdin.readableFlowing) return;
  if (text) process.stdin.unshift(text);
  // Bun would go on waiting for the terminal, though the stream has ended.
  if (afterEnd !== undefined) process.stdin.once('end', () => process.stdin.unref()).push(null);
}
