// A start that may end in help or a refusal, timed from the import until the process exits.
import { lineOf, optionsOf } from '../program';

const adapter: typeof import('../parsers/argloom').default = (
  await import(new URL('../parsers/argloom.js', import.meta.url).href)
).default;

const ENDINGS = { success: [[], 0], help: [['--help'], 0], typo: [['--option-1x'], 2] } as const;

const [extra, wanted] = ENDINGS[process.argv[2] as keyof typeof ENDINGS];
const options = optionsOf(20);
const words = [...lineOf(options, 7, 2).words, ...extra];
const start = performance.now();
process.on('exit', (code) => {
  const withImport = performance.now() - start;
  process.exitCode = Number(code !== wanted);
  console.log(`\n${JSON.stringify({ withImport })}`);
});

const parse = adapter.declare(await import('argloom'), options);
try {
  parse(words);
} catch (error) {
  // The adapter throws on a refusal, which is what a typo is meant to get.
  if (!wanted) throw error;
}
