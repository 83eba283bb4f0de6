// Starts a program of many lazy commands, and runs one of them.
const count = Number(process.argv[2]);
const names = Array.from({ length: count }, (_, n) => `command${n}`);
// As in the other cold starts, the module loader has been used once before.
await import('../parsers/argloom.js' as string);

const start = performance.now();
const { command, run } = await import('argloom');
for (const name of names)
  command({ name, help: `The help of ${name}`, load: () => import('./lazy-command.js' as string) });
const isDone = await run(['command0', '--force']);
const end = performance.now();

if (!isDone || process.exitCode !== 0) throw new Error('the command did not run');
console.log(JSON.stringify({ withImport: end - start }));

export {};
