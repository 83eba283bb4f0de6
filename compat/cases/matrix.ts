import { chromium } from '../chromium';
import type { Dialect } from '../project';
import { bun, deno, node20, node22, node24, type Runtime } from '../runtimes';
import { esbuild, tsdown, vite } from './bundlers';
import type { Compiler } from './compiler';
import { fromGit, mixedModules, twoCopies } from './layouts';
import { babel, builtIn, builtInWithoutName, swc, tsx } from './transpilers';
import { tsc, typeStripping } from './typescript';

/** A compiler and a runtime. Each of their dialects is a case. */
type Row = readonly [Compiler, Runtime, readonly Dialect[], { readonly hidesBareReadsIn: Dialect }?];

const BOTH: Dialect[] = ['standard', 'experimental'];
const ALL: Dialect[] = [...BOTH, 'reflect'];
const EXPERIMENTAL: Dialect[] = ['experimental', 'reflect'];

// Where a class without `@Group` hides an early read. With standard decorators, swc calls the `addInitializer` callback
// before the field exists, and Deno may never call it. With experimental ones, Babel defines the field anew afterwards.
const STANDARD_HIDES = { hidesBareReadsIn: 'standard' } as const;
const EXPERIMENTAL_HIDES = { hidesBareReadsIn: 'experimental' } as const;

const tsc7 = tsc('typescript7');

export const MATRIX: readonly Row[] = [
  [tsc('typescript5'), node20, ALL],
  [tsc('typescript6'), node20, ALL],
  [tsc7, node20, ALL],
  [tsc7, node22, ALL],
  [tsc7, node24, ALL],
  [mixedModules(tsc7), node20, ALL],
  [twoCopies(tsc7), node20, ALL],
  [fromGit(tsc7), node20, ['standard']],
  [typeStripping, node24, ['define']],
  [tsx, node20, BOTH],
  [swc, node20, ALL, STANDARD_HIDES],
  [babel('babel7', 'node20'), node20, BOTH, EXPERIMENTAL_HIDES],
  [babel('babel8', 'node24'), node24, BOTH, EXPERIMENTAL_HIDES],
  [builtIn, bun, ['standard']],
  [builtInWithoutName, bun, EXPERIMENTAL],
  [builtIn, deno, ALL, STANDARD_HIDES],
  [esbuild, node20, BOTH],
  [esbuild, chromium, BOTH],
  [vite, node20, ALL],
  [vite, chromium, ALL],
  [tsdown({ withBabel: false }), node20, EXPERIMENTAL],
  [tsdown({ withBabel: true }), node20, ['standard']],
];
