// Declares 1,000 options and parses a line, then prints the milliseconds that the first page of help takes.
import { optionsOf } from '../program';

const options = optionsOf(1000);

async function withArgloom(): Promise<() => string> {
  const library = await import('argloom');
  const adapter: typeof import('../parsers/argloom').default = (
    await import(new URL('../parsers/argloom.js', import.meta.url).href)
  ).default;
  library.configure({ name: 'app', host: { columns: 80, color: false } });
  adapter.declare(library, options)([]);
  return library.help;
}

async function withCommander(): Promise<() => string> {
  const library = await import('commander');
  const program = new library.Command('app').configureHelp({ helpWidth: 80 });
  program.argument('[files...]', 'Files');
  for (const { name, type, help } of options)
    program.option(type === 'flag' ? `--${name}` : `--${name} <${name.toUpperCase()}>`, help);
  program.parse([], { from: 'user' });
  return () => program.helpInformation();
}

const layOut = await (process.argv[2] === 'argloom' ? withArgloom() : withCommander());
const start = performance.now();
const page = layOut();
const help = performance.now() - start;
if (!options.every((one) => page.includes(one.help))) throw new Error('an option is missing from help');
console.log(JSON.stringify({ help }));
