import { createInterface } from 'node:readline';
import { isatty } from 'node:tty';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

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

/** Asks on standard error. `undefined` means that the user pressed Ctrl-D or Ctrl-C, or that a signal came. */
export function ask({ prompt, isHidden, choices }: Question): Promise<string | undefined> {
  const { stdin, stderr } = process;
  // This turns the terminal's echo off before the question is seen. Without an output, readline echoes nothing either.
  const reader = createInterface({
    input: stdin,
    output: isHidden ? undefined : stderr,
    terminal: true,
    historySize: 0,
    prompt,
    completer: choices.length ? (typed: string) => [choices.filter((one) => one.startsWith(typed)), typed] : undefined,
  });
  const show = () => {
    reader.prompt(true);
    if (isHidden) stderr.write(prompt);
  };
  // A signal ends the question, even if the program handles it and goes on.
  const giveUp = (signal: NodeJS.Signals) => {
    reader.close();
    if (!process.listenerCount(signal)) process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.prependListener(signal, giveUp);
  let answer: string | undefined;
  let isInterrupted = false;
  return new Promise((resolve) => {
    reader.once('line', (line) => {
      answer = line;
      reader.close();
    });
    reader.once('SIGINT', () => {
      isInterrupted = true;
      reader.close();
    });
    // After Ctrl-Z and `fg`, readline stays paused until it is asked to prompt again.
    reader.on('SIGCONT', show);
    reader.once('close', () => {
      for (const signal of SIGNALS) process.off(signal, giveUp);
      if (isHidden || answer === undefined) stderr.write('\n');
      if (isInterrupted) interrupt();
      resolve(answer);
    });
    show();
  });
}
