import { join } from 'node:path';
import { type Command, execute } from './execute';
import { binOf, scriptOf } from './install';
import type { Project } from './project';
import { compare, portable, WITH_FILES } from './scenarios';
import { type Toolchain, titleOf } from './toolchains';

/** What runs a built program. */
export interface Runtime {
  readonly title: string;
  /** The program's entry for it, under src/ and without an extension. */
  readonly entry: 'main' | 'browser';
  /** Why it cannot run on this machine. */
  readonly missing?: string | undefined;
  /** Runs the scenarios, and throws at the first difference. `launch` is the program's file, after any words for the runtime. */
  check(project: Project, launch: Command): Promise<void>;
}

function processRuntime(toolchain: Toolchain, locate: () => Promise<Command>): Runtime {
  return {
    title: titleOf(toolchain),
    entry: 'main',
    async check(project, launch) {
      const { folder } = project;
      const command: Command = [...(await locate()), ...launch];
      const caches = { DENO_DIR: join(folder, 'cache'), BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0' };
      const runs = [
        ...portable(project).map((scenario) => ({ scenario, variables: caches })),
        { scenario: WITH_FILES, variables: { ...caches, WITH_FILES: '1' } },
      ];
      for (const { scenario, variables } of runs) {
        compare(scenario, await execute([...command, ...scenario.words], folder, variables));
      }
    },
  };
}

const node = (toolchain: Toolchain) => processRuntime(toolchain, async () => [await binOf(toolchain, 'node')]);

export const node20 = node('node20');
export const node22 = node('node22');
export const node24 = node('node24');

export const bun = processRuntime('bun', async () => [await binOf('bun', 'bun'), '--no-install']);

// `--quiet` drops Deno's warning that the experimental dialect is deprecated.
const DENO_RUN = ['run', '--quiet', '--cached-only', '--allow-read', '--allow-env'];

export const deno = processRuntime('deno', async () => [...(await scriptOf('deno', 'deno')), ...DENO_RUN]);
