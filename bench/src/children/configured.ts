// Starts a program that has a .env and a config file beside it, and checks that each of its three sources was read.
import { FROM_FILES } from '../configuration';
import { check, lineOf, optionsOf, type Parsed } from '../program';

const file = new URL('../configured.js', import.meta.url);
const line = lineOf(optionsOf(20), 7, 2);
process.argv.push(...line.words);
process.chdir(`${import.meta.dirname}/..`);
// As in the other cold starts, the module loader has been used once before.
await import('../parsers/argloom.js' as string);

const start = performance.now();
const { result }: { result: Parsed } = await import(file.href);
const end = performance.now();

check(result, line);
check(result, { ...line, expected: { ...line.expected, values: FROM_FILES } });
console.log(JSON.stringify({ withImport: end - start }));
