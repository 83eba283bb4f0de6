import { enumerate, quote } from '@argloom/base';
import { SchemaError } from 'argloom';

/** The ways in which other parsers' grammars differ from argloom's. The first value of each is argloom's own. */
export interface Traits {
  /** `'attached'`: `--x=false`, in the words of `boolean()`. `'separate'`: also a next word that is exactly `true` or `false`. */
  flagValues?: false | 'attached' | 'separate' | undefined;
  /**
   * `'separate'`: an optional value may also be the next word, unless that is an option.
   * `'equals'`: it follows only `=`, so `-cn` is `-c` and `-n`.
   */
  optionalValues?: 'attached' | 'separate' | 'equals' | undefined;
  /** `true`: `-o=v` gives `v`. */
  shortEquals?: boolean | undefined;
  /** `'double'`: `--w` is `-w`. `'any'`: also `-watch` is `--watch`, ahead of a cluster. */
  dashes?: 'exact' | 'double' | 'any' | undefined;
  /** `false`: neither `-abc` nor `-ovalue`. */
  clusters?: boolean | undefined;
  /** `'camel'`: `--dryRun` and `--dry-run` are one. `'any'`: letter case and inner dashes are ignored. */
  nameCase?: 'exact' | 'camel' | 'any' | undefined;
  /** `'all'`: every flag has `--no-name`, though help shows only the declared ones. */
  negations?: 'declared' | 'all' | undefined;
  /** `'last'`: as `lastWins` on every option that does not collect. */
  repeats?: 'error' | 'last' | undefined;
  /** `true`: a kept unknown option takes the next word along into `rest()`, unless that is an option. */
  unknownValues?: boolean | undefined;
  /** `true`: a variadic option goes on after an attached value, so `--tag=a b` gives both. */
  greedyValues?: boolean | undefined;
}

/** A parser whose grammar `syntax` knows. */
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
};

const COMMANDER: Traits = { optionalValues: 'separate', repeats: 'last' };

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
  go: { flagValues: 'attached', shortEquals: true, dashes: 'any', clusters: false, repeats: 'last' },
  pflag: { flagValues: 'attached', optionalValues: 'equals', shortEquals: true, repeats: 'last', unknownValues: true },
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
