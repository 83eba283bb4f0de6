// Parses 64 different lines over and over, and prints the parses a second once the engine is warm.
import { type Adapter, check, type Line, lineOf, optionsOf } from '../program';

const adapter: Adapter<unknown> = (await import(new URL(`../parsers/${process.argv[2]}.js`, import.meta.url).href))
  .default;
const options = optionsOf(20);
const lines = Array.from({ length: 64 }, (_, salt) => lineOf(options, 7, 2, salt));
const parse = adapter.declare(await import(adapter.specifier), options);
const first = `${adapter.keyPrefix ?? ''}integer3`;

async function rate(milliseconds: number, isChecked: boolean): Promise<number> {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < milliseconds; count += lines.length) {
    for (let salt = 0; salt < lines.length; salt++) {
      const line = lines[salt] as Line;
      const result = parse(line.words);
      const parsed = result instanceof Promise ? await result : result;
      // A full check would take as long as the quickest parse, so the timed rounds check one value and the operands' count.
      if (isChecked) check(parsed, line, adapter.keyPrefix);
      else if (parsed.values[first] !== 3 + salt || parsed.operands.length !== 2) throw new Error('wrong result');
    }
  }
  return (count / (performance.now() - start)) * 1000;
}

await rate(100, true);
await rate(200, false);
const perSecond = await rate(400, false);
await rate(1, true);
console.log(JSON.stringify({ perSecond }));
