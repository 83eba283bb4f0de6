/** One option of the program that every parser is given. */
export interface OptionSpec {
  readonly name: string;
  readonly type: 'flag' | 'string' | 'integer';
  readonly help: string;
}

export interface Parsed {
  readonly values: Readonly<Record<string, unknown>>;
  readonly operands: readonly unknown[];
}

export type Parse = (words: string[]) => Parsed | Promise<Parsed>;

/** How to use one package. The package is passed in, so that its import can be timed and its bundle shaken. */
export interface Adapter<Library = never> {
  readonly specifier: string;
  readonly imports: readonly (keyof Library & string)[];
  /** What the package puts before an option's name in its result. */
  readonly keyPrefix?: string;
  declare(library: Library, options: readonly OptionSpec[]): Parse;
}

/** A line, and what it has to give. */
export interface Line {
  readonly words: string[];
  readonly expected: Parsed;
}

const TYPES = ['flag', 'string', 'flag', 'integer'] as const;

/** Half flags, a quarter strings, a quarter integers. */
export const optionsOf = (count: number): OptionSpec[] =>
  Array.from({ length: count }, (_, n) => {
    const type = TYPES[n % 4] ?? 'flag';
    return { name: `${type}${n}`, type, help: `The help of option number ${n}` };
  });

/** Sets the first options and gives operands. `salt` varies the values, so that no parser can remember a line. */
export function lineOf(options: readonly OptionSpec[], set: number, operandCount: number, salt = 0): Line {
  const words: string[] = [];
  const values: Record<string, unknown> = {};
  options.slice(0, set).forEach(({ name, type }, n) => {
    values[name] = type === 'flag' ? true : type === 'integer' ? n + salt : `text${n + salt}`;
    words.push(`--${name}`, ...(type === 'flag' ? [] : [String(values[name])]));
  });
  const operands = Array.from({ length: operandCount }, (_, n) => `file${n + salt}.txt`);
  // Operands go first, as some parsers take the word after a flag for its value. JSON makes flat strings, as argv has.
  return { words: JSON.parse(JSON.stringify([...operands, ...words])), expected: { values, operands } };
}

export function check({ values, operands }: Parsed, { expected }: Line, keyPrefix = ''): void {
  const wrong = Object.keys(expected.values).find((name) => values[keyPrefix + name] !== expected.values[name]);
  if (wrong) throw new Error(`wrong value for --${wrong}: ${values[keyPrefix + wrong]}`);
  const isSame =
    operands.length === expected.operands.length && operands.every((operand, n) => operand === expected.operands[n]);
  if (!isSame) throw new Error('wrong operands');
}
