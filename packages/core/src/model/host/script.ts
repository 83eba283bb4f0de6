import { andAbove } from '@argloom/base';
import type { Host } from '../../records/host';
import { foldPath, isGranted, isWorker, system } from './process';

const withoutExtension = (path: string) => path.replace(/\.([cm]?[jt]sx?|exe)$/, '');
const asKey = (path: string) => withoutExtension(foldPath(path));
const stemOf = (path: string) => withoutExtension(path.split(/[\\/]/).pop() ?? '');

/** Whether a snapshot runs its own main function. One without is given a script, and only then has Node looked that file up. */
function isSnapshotMain(): boolean {
  const { argv = [], _eval, getBuiltinModule } = system();
  const lookedUp = getBuiltinModule?.('node:module')._pathCache ?? {};
  return _eval === undefined && !isWorker() && !(`${argv[1]}\0` in lookedUp);
}

/** The place in `process.argv` of the program's own file, which its words follow. It is 0 where that is the runtime. */
function scriptIndex(): number {
  const { argv = [], execArgv = [], _eval, versions, defaultApp, type = 'browser', env } = system();
  if (versions?.electron && type === 'browser' && !env?.ELECTRON_RUN_AS_NODE) {
    // Unpackaged, Electron's own switches stand before the program's folder.
    return defaultApp
      ? Math.max(
          1,
          argv.findIndex((word, at) => at && word[0] !== '-'),
        )
      : 0;
  }
  const switches = `${execArgv} ${versions?.deno ? '' : env?.NODE_OPTIONS}`;
  if (/--snapshot.blob/.test(switches) && !/--build.snapshot/.test(switches) && isSnapshotMain()) return 0;
  // Code from standard input, and a worker's, has a placeholder for a file. Code after `-e` has none.
  const isInline = _eval !== undefined && execArgv.some((word) => /^(-e|-pe?|--eval|--print)(=|$)/.test(word));
  return isInline && !isWorker() ? 0 : 1;
}

export const argvOf = (host: Host): readonly string[] => host.argv ?? system().argv?.slice(scriptIndex() + 1) ?? [];

/** The commands that the nearest `package.json` with a `bin` installs for `script`. */
function binNames(script: string): string[] {
  const files = system().getBuiltinModule?.('node:fs');
  const paths = system().getBuiltinModule?.('node:path');
  if (!files || !paths || !isGranted({ name: 'read' })) return [];
  for (const folder of andAbove(paths.dirname(script), paths.dirname)) {
    const manifest = paths.resolve(folder, 'package.json');
    try {
      if (!files.existsSync(manifest)) continue;
      // Trimming removes a byte-order mark, which Node and npm accept.
      const { name, bin } = JSON.parse(files.readFileSync(manifest, 'utf8').trim());
      const bins = Object.entries<string>(typeof bin === 'string' ? { [name.split('/').pop()]: bin } : bin);
      const isScript = (file: string) => asKey(paths.resolve(folder, file)) === asKey(script);
      return bins.filter(([, file]) => isScript(file)).map(([command]) => command);
    } catch {
      // This `package.json` has no `bin`, or cannot be read.
    }
  }
  return [];
}

/** The name that users start the program by. pnpm's and Windows' shims pass the file's own path, which tells less. */
export function scriptName(): string {
  const { argv = [], versions } = system();
  const index = scriptIndex();
  const script = (index || versions?.electron) && argv[index];
  if (!script || script === '-') return 'program';
  const names = binNames(script);
  const stem = stemOf(script);
  return (!names.includes(stem) && names[0]) || stem || 'program';
}
