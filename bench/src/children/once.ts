// One import, declaration and parse in a fresh process. Prints the milliseconds with and without the import.
import { type Adapter, check, lineOf, optionsOf } from '../program';

const [name, declared, set, operands] = process.argv.slice(2);
const adapter: Adapter<unknown> = (await import(new URL(`../parsers/${name}.js`, import.meta.url).href)).default;
const options = optionsOf(Number(declared));
const line = lineOf(options, Number(set), Number(operands));

const start = performance.now();
const library = await import(adapter.specifier);
const imported = performance.now();
const result = adapter.declare(library, options)(line.words);
const parsed = result instanceof Promise ? await result : result;
const end = performance.now();

check(parsed, line, adapter.keyPrefix);
console.log(JSON.stringify({ withImport: end - start, afterImport: end - imported }));
