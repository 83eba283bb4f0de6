// The `argloom` command itself, on the runtimes that start a program in other ways than Node 20.
import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, execute } from './execute';
import { writeText } from './files';
import { binOf, scriptOf } from './install';
import { createProject } from './project';

const withArgloom = (code: string) => `import { command, define, flag, parse, run } from 'argloom';\n${code}\n`;

const FILES = {
  'main.ts': `import './used.ts';\nimport './start.ts';\n`,
  'start.ts': withArgloom(
    `define({ own: flag() });\ncommand({ name: 'zip', load: () => import('./zip.ts') });\nawait run();`,
  ),
  'sync.ts': withArgloom(`command({ name: 'zip', load: () => import('./zip.ts') });\nparse();`),
  'zip.ts': `import { define, flag } from 'argloom';\ndefine({ level: flag() });\nexport function run(): void {}\n`,
  'used.ts': withArgloom('define({ used: flag() });'),
  'lost.ts': withArgloom('define({ lost: flag() });'),
  'eager/main.ts': withArgloom(`import './used.ts';\ndefine({ own: flag() });\nparse();`),
  'eager/used.ts': withArgloom('define({ used: flag() });'),
  'throws.ts': `throw new RangeError('too far');\n`,
};

const RUNTIMES: Record<string, () => Promise<Command>> = {
  'Node 24': async () => [await binOf('node24', 'node')],
  Bun: async () => [await binOf('bun', 'bun')],
  Deno: async () => [...(await scriptOf('deno', 'deno')), 'run', '--quiet', '--allow-all'],
};

export const TOOL_CASES = Object.entries(RUNTIMES).map(([title, locate]) => ({
  name: `the argloom command | ${title}`,
  async check(scratch: string, packed: string): Promise<void> {
    const { folder } = createProject(join(scratch, `tool-${title}`), 'define', packed);
    for (const [name, text] of Object.entries(FILES)) writeText(join(folder, 'app', name), text);
    const command: Command = [...(await locate()), 'node_modules/argloom/dist/bin.mjs'];
    async function argloom(...words: string[]): Promise<string> {
      const { stdout, stderr } = await execute([...command, ...words], folder, { DENO_DIR: join(folder, 'cache') });
      return stdout + stderr;
    }
    assert.match(
      await argloom('check', 'app/main.ts', '--sources=app', '--ignore=app/sync.ts', '--ignore=app/eager'),
      /^error: app.lost\.ts declares.*3 arguments in 1 command, 1 problem\./s,
    );
    // This one never waits before it parses.
    symlinkSync(join(folder, 'app/eager'), join(folder, 'linked'), 'junction');
    for (const path of ['app/eager', 'linked'])
      assert.match(await argloom('check', `${path}/main.ts`, `--sources=${path}`), /^main: 2 arguments\. A valid line/);
    const ofSync = title.startsWith('Node') ? /zip.*--level/s : /'zip' is loaded lazily/;
    assert.match(await argloom('docs', 'app/sync.ts'), ofSync);
    assert.match(await argloom('check', 'app/throws.ts'), /threw before calling parse\(\): RangeError: too far/);
  },
}));
