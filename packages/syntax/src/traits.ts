import { enumerate, quote } from '@argloom/base';
import { SchemaError } from 'argloom';

/**
 * The ways in which other parsers' grammars differ from argloom's. A trait that is left out keeps argloom's own rule.
 */
export interface Traits {
  /**
   * Whether a flag may have a value, which by default it may not. `'attached'` allows `--x=false`, in the words of
   * `boolean()`, or a number for a count. `'separate'` also takes a next word that is exactly `true` or `false`.
   */
  flagValues?: false | 'attached' | 'separate' | undefined;
  /**
   * Where an optional value stands: `'attached'` by default. With `'separate'` it may also be the next word, unless
   * that is an option or `--`. With `'equals'` it follows only `=`, so `-cn` is `-c` and `-n`.
   */
  optionalValues?: 'attached' | 'separate' | 'equals' | undefined;
  /** Makes `-o=v` give `v`. By default it gives `=v`. */
  shortEquals?: boolean | undefined;
  /**
   * How many dashes a name takes: `'exact'` by default. With `'double'`, `--w` is `-w`. With `'any'`, `-watch` is also
   * `--watch`, ahead of a cluster.
   */
  dashes?: 'exact' | 'double' | 'any' | undefined;
  /** With `false`, `-abc` and `-ovalue` are unknown options. */
  clusters?: boolean | undefined;
  /**
   * How a name may be spelled: `'exact'` by default. With `'camel'`, `--dryRun` and `--dry-run` are one, as are
   * `--baseURL` and `--base-url`. With `'any'`, letter case and inner dashes are ignored.
   */
  nameCase?: 'exact' | 'camel' | 'any' | undefined;
  /** With `'all'`, every flag but help and the version has `--no-name`, though help shows only the declared ones. */
  negations?: 'declared' | 'all' | undefined;
  /** With `'last'`, every option that does not collect behaves as with `lastWins`. By default a repeat is an error. */
  repeats?: 'error' | 'last' | undefined;
  /**
   * Makes a kept unknown option take the next word along into `rest()`, unless that is an option. `--x=1` and `-x1`
   * take none, nor does `--no-x` under `negations: 'all'`.
   */
  unknownValues?: boolean | undefined;
  /** Makes a variadic option go on after an attached value, so that `--tag=a b` gives both. */
  greedyValues?: boolean | undefined;
  /** Reads an integer with a leading zero in base 8, so that `0664` is 436. In a `list` or in `pairs`, such a one is refused. */
  octal?: boolean | undefined;
  /** Makes `a=1,b=2` two pairs. A pair that holds a comma then stands in double quotes, unless it is alone and has one `=`. */
  splitsPairs?: boolean | undefined;
  /**
   * Lets a line that worked in the other parser go on working. An option that is taken as a value, and each near miss
   * but a pasted dash, is then a warning, unless `optionAsValue` or `nearMisses` is set.
   */
  warnsOfSlips?: boolean | undefined;
}

/**
 * A parser whose grammar `syntax` knows. Each preset stands for `repeats: 'last'`, `warnsOfSlips` and these traits:
 *
 * - `'commander'`: `optionalValues: 'separate'`.
 * - `'yargs'`: `optionalValues: 'separate'`, `flagValues: 'separate'`, `shortEquals`, `dashes: 'double'`,
 *   `nameCase: 'camel'`, `negations: 'all'` and `unknownValues`.
 * - `'go'`, for Go's `flag` package: `flagValues: 'attached'`, `shortEquals`, `dashes: 'any'`, `clusters: false` and `octal`.
 * - `'pflag'`, for pflag and cobra: `flagValues: 'attached'`, `optionalValues: 'equals'`, `shortEquals`,
 *   `unknownValues`, `octal` and `splitsPairs`.
 */
export type Preset = 'commander' | 'yargs' | 'go' | 'pflag';

/** Every trait, with its value. */
export type Grammar = { readonly [Name in keyof Traits]-?: NonNullable<Traits[Name]> };

const VALUES: { readonly [Name in keyof Grammar]: readonly Grammar[Name][] } = {
  flagValues: [false, 'attached', 'separate'],
  optionalValues: ['attached', 'separate', 'equals'],
  shortEquals: [false, true],
  dashes: ['exact', 'double', 'any'],
  clusters: [true, false],
  nameCase: ['exact', 'camel', 'any'],
  negations: ['declared', 'all'],
  repeats: ['error', 'last'],
  unknownValues: [false, true],
  greedyValues: [false, true],
  octal: [false, true],
  splitsPairs: [false, true],
  warnsOfSlips: [false, true],
};

const EVERY_PRESET: Traits = { repeats: 'last', warnsOfSlips: true };

const COMMANDER: Traits = { ...EVERY_PRESET, optionalValues: 'separate' };

const PRESETS: Record<Preset, Traits> = {
  commander: COMMANDER,
  yargs: {
    ...COMMANDER,
    flagValues: 'separate',
    shortEquals: true,
    dashes: 'double',
    nameCase: 'camel',
    negations: 'all',
    unknownValues: true,
  },
  go: { ...EVERY_PRESET, flagValues: 'attached', shortEquals: true, dashes: 'any', clusters: false, octal: true },
  pflag: {
    ...EVERY_PRESET,
    flagValues: 'attached',
    optionalValues: 'equals',
    shortEquals: true,
    unknownValues: true,
    octal: true,
    splitsPairs: true,
  },
};

function refuse(what: string, allowed: readonly unknown[]): never {
  const show = (value: unknown) => (typeof value === 'string' ? quote(value) : String(value));
  throw new SchemaError([`syntax(): ${what} must be ${enumerate(allowed, show, 'or')}`]);
}

function traitsOf(part: Preset | Traits): Traits {
  if (typeof part === 'object' && part) return part;
  return Object.hasOwn(PRESETS, part) ? PRESETS[part] : refuse('the preset', Object.keys(PRESETS));
}

/** The grammar that some presets and traits add up to, the later overriding the earlier. */
export function grammarOf(...parts: readonly (Preset | Traits)[]): Grammar {
  const values = new Map<string, readonly unknown[]>(Object.entries(VALUES));
  const grammar = Object.fromEntries([...values].map(([name, [first]]) => [name, first]));
  for (const part of parts) {
    for (const [name, value] of Object.entries(traitsOf(part))) {
      const allowed = values.get(name) ?? refuse(`${quote(name)} is no trait: each`, [...values.keys()]);
      if (value !== undefined) grammar[name] = allowed.includes(value) ? value : refuse(quote(name), allowed);
    }
  }
  return grammar as Grammar;
}
