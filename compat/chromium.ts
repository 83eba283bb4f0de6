import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Outcome, succeed } from './execute';
import { writeText } from './files';
import type { Runtime } from './runtimes';
import { compare, portable } from './scenarios';

const FLAGS = [
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  // Chromium does not start as root with its sandbox.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
];

function locate(): string | undefined {
  const names = ['chromium', 'chromium-browser', 'chromium.exe'];
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return process.env.CHROMIUM || folders.flatMap((folder) => names.map((name) => join(folder, name))).find(existsSync);
}

const browser = locate();
const NOT_FOUND = 'chromium is neither on PATH nor named by CHROMIUM';

/** A classic script, because a file:// page may not load modules. The result is encoded to keep it clear of HTML's escapes. */
const pageFor = (bundle: string, lines: string[][]) => `<!doctype html>
<meta charset="utf-8">
<body>
<script>
  const lines = ${JSON.stringify(lines)};
  const finish = (result) => (document.body.dataset.result ??= encodeURIComponent(JSON.stringify(result)));
  addEventListener('error', ({ message }) => finish(message));
  addEventListener('unhandledrejection', ({ reason }) => finish(String(reason)));
</script>
<script src="${pathToFileURL(bundle)}"></script>
`;

/** Runs every scenario in one page, since starting the browser takes longer than all of them. */
export const chromium: Runtime = {
  title: 'Chromium',
  entry: 'browser',
  missing: browser ? undefined : NOT_FOUND,
  async check(project, [bundle]) {
    const { folder } = project;
    if (!browser) throw new Error(NOT_FOUND);
    const scenarios = portable(project);
    const page = join(folder, 'page.html');
    const lines = scenarios.map(({ words }) => words);
    writeText(page, pageFor(join(folder, bundle), lines));
    const profile = `--user-data-dir=${join(folder, 'profile')}`;
    const html = await succeed([browser, ...FLAGS, profile, '--dump-dom', pathToFileURL(page).href], folder);
    const encoded = /<body data-result="(.*?)"/.exec(html)?.[1];
    if (!encoded) throw new Error('the page gave no result');
    const result: Outcome[] | string = JSON.parse(decodeURIComponent(encoded));
    if (typeof result === 'string') throw new Error(`the page threw: ${result}`);
    for (const [index, scenario] of scenarios.entries()) {
      compare(scenario, result[index] ?? { stdout: '', stderr: '', code: null });
    }
  },
};
