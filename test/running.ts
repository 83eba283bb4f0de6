import { spawn } from 'node:child_process';

/** Starts a program that a test talks to. `sees` waits for a text in what it has printed since the last such text. */
export function start(command, words, { cwd, env = {} }) {
  const clean = { FORCE_COLOR: undefined, NO_COLOR: '1', NODE_PATH: undefined, npm_lifecycle_event: undefined };
  const child = spawn(command, words, {
    cwd,
    env: { ...process.env, ...clean, ...env },
    timeout: 30_000,
    killSignal: 'SIGKILL',
  });
  const printed = { stdout: '', stderr: '' };
  let seenUntil = 0;
  let onChange = () => {};
  let hasEnded = false;
  for (const channel of ['stdout', 'stderr'])
    child[channel].setEncoding('utf8').on('data', (text) => {
      printed[channel] += text;
      onChange();
    });
  const ended = new Promise((resolve) =>
    child.on('close', (status, signal) => {
      hasEnded = true;
      onChange();
      resolve({ status: status ?? signal, ...printed });
    }),
  );
  const sees = (text) =>
    new Promise((resolve, reject) => {
      onChange = () => {
        const at = printed.stdout.indexOf(text, seenUntil);
        if (at < 0 && !hasEnded) return;
        onChange = () => {};
        seenUntil = at + text.length;
        if (at < 0) reject(new Error(`it ended without printing '${text}':\n${printed.stdout}${printed.stderr}`));
        else resolve();
      };
      onChange();
    });
  return { child, sees, ended };
}

/** The same for a shell command on a real terminal, whose screen is `stdout`. */
export const startOnTerminal = (line, { cwd, env = {} }) =>
  start('script', ['-qefc', `stty cols 200 rows 50; ${line}`, '/dev/null'], {
    cwd,
    env: { TERM: 'xterm', SHELL: '/bin/sh', ...env },
  });
