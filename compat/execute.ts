import { spawn } from 'node:child_process';

/** A program and its first words. */
export type Command = readonly [string, ...string[]];

/** All that a run shows to the outside. */
export interface Outcome {
  stdout: string;
  stderr: string;
  code: number | null;
}

const TIME_LIMIT_MS = 300_000;

export const ENVIRONMENT = {
  ...process.env,
  FORCE_COLOR: undefined,
  COLUMNS: undefined,
  NODE_OPTIONS: undefined,
  // tsx, which runs this file, sets it. It would let a case find the checkout's packages.
  NODE_PATH: undefined,
  NO_COLOR: '1',
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
};

/** Runs a command without a shell. */
export function execute([file, ...words]: Command, cwd: string, variables: NodeJS.ProcessEnv = {}): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const env = { ...ENVIRONMENT, ...variables };
    const child = spawn(file, words, { cwd, env, stdio: ['ignore', 'pipe', 'pipe'] });
    const limit = setTimeout(() => child.kill(), TIME_LIMIT_MS).unref();
    const printed = { stdout: '', stderr: '' };
    for (const channel of ['stdout', 'stderr'] as const) {
      child[channel].setEncoding('utf8').on('data', (text: string) => {
        printed[channel] += text;
      });
    }
    child.on('error', reject).on('close', (code) => {
      clearTimeout(limit);
      resolve({ ...printed, code });
    });
  });
}

/** Runs a command that has to succeed, and gives its standard output. */
export async function succeed(command: Command, cwd: string, variables?: NodeJS.ProcessEnv): Promise<string> {
  const { stdout, stderr, code } = await execute(command, cwd, variables);
  if (code === 0) return stdout;
  throw new Error(`${command.join(' ')}\n${code === null ? 'was killed' : `exited with ${code}`}\n${stdout}${stderr}`);
}

/** Runs the npm that started this run by its script, since on Windows `npm` itself needs a shell. */
export function npm(words: string[], cwd: string): Promise<string> {
  const script = process.env.npm_execpath;
  const command: Command = script?.endsWith('npm-cli.js') ? [process.execPath, script] : ['npm'];
  return succeed([...command, ...words], cwd);
}
