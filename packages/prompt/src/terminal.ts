import { createInterface } from 'node:readline';
import { PassThrough } from 'node:stream';
import { isatty } from 'node:tty';
import { isEnter, type Press, setRaw, takeKeys } from './keys';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** A paste may come in pieces, so the keys are taken until there has been none for this long. */
const QUIET_MS = 50;

/** Stands for a pasted line break in the line that is being edited. */
const LINE_BREAK = '\u2424';

export interface Question {
  readonly prompt: string;
  /** Whether what is typed stays unseen. */
  readonly isHidden: boolean;
  /** What Tab completes. */
  readonly choices: readonly string[];
}

/** Whether somebody can both see a question and answer it. Standard input is not opened to find out, so a pipe stays whole. */
export const isInteractive = (): boolean => isatty(0) && isatty(2);

/** Does what Ctrl-C would have done, had the terminal not been in raw mode. */
function interrupt(): void {
  // Listeners are told at once, so that they know before the parse goes on.
  if (!process.emit('SIGINT', 'SIGINT')) process.kill(process.pid, 'SIGINT');
}

/** Edits one line, and gives `done` the answer, or `undefined` for Ctrl-D. */
function lineEditor({ prompt, isHidden, choices }: Question, done: (answer: string | undefined) => void) {
  // The editor is handed its keys one by one, so it cannot swallow those after its line. Without an output, it echoes nothing.
  const input = new PassThrough();
  const reader = createInterface({
    input,
    output: isHidden ? undefined : process.stderr,
    terminal: true,
    historySize: 0,
    prompt,
    completer: choices.length ? (typed: string) => [choices.filter((one) => one.startsWith(typed)), typed] : undefined,
  });
  const show = () => {
    reader.prompt(true);
    if (isHidden) process.stderr.write(prompt);
  };
  let pasted: string | undefined;
  let hasBreaks = false;
  /** A marked paste is one answer, however many lines it has. A line break at its end is Enter. */
  const paste = (text: string) => {
    const lines = text.replace(/\n+$/, '').split('\n');
    hasBreaks ||= lines.length > 1;
    reader.write(lines.join(LINE_BREAK));
    if (text.endsWith('\n')) reader.write('\n');
  };
  reader.once('line', (line) => done(hasBreaks ? line.replaceAll(LINE_BREAK, '\n') : line));
  reader.once('close', () => done(undefined));
  reader.on('SIGTSTP', () => {
    setRaw(false);
    // This returns once the process has been continued.
    process.kill(process.pid, 'SIGTSTP');
    setRaw(true);
    show();
  });
  show();
  return {
    close: () => reader.close(),
    press(press: Press) {
      const { text, key } = press;
      if (key.name === 'paste-start') pasted = '';
      else if (pasted === undefined) reader.write(text ?? '', key);
      else if (key.name !== 'paste-end') pasted += isEnter(press) ? '\n' : key.sequence;
      else {
        paste(pasted);
        pasted = undefined;
      }
    },
  };
}

/**
 * Asks on standard error. `undefined` means that the user pressed Ctrl-D or Ctrl-C, or that a signal came. The keys in
 * `ahead` are taken first, and those that come after the answer are left there.
 */
export function ask(question: Question, ahead: Press[]): Promise<string | undefined> {
  return new Promise((resolve) => {
    let answer: string | undefined;
    let isAnswered = false;
    let isAfterReturn = false;
    let quiet: NodeJS.Timeout | undefined;

    const finish = (result: string | undefined) => {
      isAnswered = true;
      clearTimeout(quiet);
      editor.close();
      for (const signal of SIGNALS) process.off(signal, giveUp);
      process.stdin.off('end', onEnd);
      release();
      if (question.isHidden || answer === undefined) process.stderr.write('\n');
      resolve(result);
    };
    // A signal ends the question, even if the program handles it and goes on.
    const giveUp = (signal: NodeJS.Signals) => {
      finish(undefined);
      if (!process.listenerCount(signal)) process.kill(process.pid, signal);
    };
    const onEnd = () => finish(answer);
    const take = (press: Press) => {
      if (!isAnswered) return editor.press(press);
      ahead.push(press);
      quiet?.refresh();
    };

    // This turns the terminal's echo off before the question is seen.
    const release = takeKeys((press) => {
      const { name, ctrl } = press.key;
      const isHalfOfBreak = isAfterReturn && name === 'enter';
      isAfterReturn = name === 'return';
      if (ctrl && name === 'c') {
        finish(undefined);
        interrupt();
      } else if (!isHalfOfBreak) take(press);
    });
    for (const signal of SIGNALS) process.prependListener(signal, giveUp);
    process.stdin.on('end', onEnd);
    const editor = lineEditor(question, (line) => {
      if (isAnswered) return;
      isAnswered = true;
      answer = line;
      quiet = setTimeout(onEnd, QUIET_MS);
    });
    for (const press of ahead.splice(0)) take(press);
  });
}
