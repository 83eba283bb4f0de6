// Declares many related arguments, ten to a module. Prints the milliseconds and the peak memory after each step.
import { actions, configure, define, type Field, flag, help, integer, option, parse, validate } from 'argloom';

const size = Number(process.argv[2]);
const id = (n: number) => `o${String(n).padStart(6, '0')}`;

/** Each argument has one relation or one order constraint, which reaches into the module before. */
function fieldAt(n: number): Field {
  const text = `The help of argument number ${n}`;
  const earlier = id(n - 10);
  if (n < 10) return n % 5 === 4 ? option({ type: integer(), help: text }) : flag({ help: text });
  if (n % 5 === 0) return flag({ help: text, dependsOn: [earlier] });
  if (n % 5 === 1) return flag({ help: text, subsets: [earlier] });
  if (n % 5 === 2) return flag({ help: text, conflictsWith: [id(n - 9)] });
  if (n % 5 === 3) return flag({ help: text, order: { help: { after: earlier }, validate: { before: earlier } } });
  return option({ type: integer(), help: text, atLeastOneOf: `tag${Math.floor(n / 100)}` });
}

const numbers = Array.from({ length: size }, (_, n) => n);
const words = numbers.filter((n) => n % 5 !== 3).map((n) => (n % 5 === 4 ? `--${id(n)}=${n}` : `--${id(n)}`));
const baseline = process.resourceUsage().maxRSS;
const figures: Record<string, number> = {};

function step(name: string, work: () => boolean): void {
  const start = performance.now();
  if (!work()) throw new Error(`wrong result of ${name}`);
  figures[name] = performance.now() - start;
  figures[`${name}Memory`] = (process.resourceUsage().maxRSS - baseline) / 1024;
}

let last: Record<string, unknown> = {};
configure({ host: { columns: 80, color: false } });
step('schema', () => {
  for (let n = 0; n < size; n += 10)
    last = define(Object.fromEntries(numbers.slice(n, n + 10).map((one) => [id(one), fieldAt(one)])));
  return parse([]);
});
step('parse', () => parse(words) && validate() && !!actions() && last[id(size - 1)] === size - 1);
step('help', () => help().includes(`number ${size - 1}`));
console.log(JSON.stringify(figures));
