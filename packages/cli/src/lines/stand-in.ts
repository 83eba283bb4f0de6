// Reads lines with argloom's own parser as a program would, knowing only its schema and running none of its code.

import { everyNameOf, variablesOf } from '@argloom/base';
import { type ArgumentValue, createRegistry, type Diagnostic, introspect, SchemaError, type SchemaInfo } from 'argloom';
import { declareProgram } from './declare';
import type { Line } from './shell';
import { QUIET_HOST } from './value-types';

/** What a program makes of a line. */
export interface Trial {
  readonly command: string;
  /** Whether help or the version was printed instead. */
  readonly isAnswered: boolean;
  readonly errors: readonly Diagnostic[];
  readonly warnings: readonly Diagnostic[];
  /** Whether the first stage ended well, so that the values are whole. */
  readonly isParsed: boolean;
  readonly values: ReadonlyMap<string, ArgumentValue>;
  readonly rest: readonly string[];
  /** The paths whose existence it asked about. */
  readonly paths: readonly string[];
}

export type StandIn = (line: Line) => Trial;

/** What decides how words are read. The stand-in has to agree with the schema on all of it. */
const outlineOf = ({ commands, arguments: all }: SchemaInfo): string =>
  [
    ...commands.map(({ name, runnable }) => [name, runnable]),
    ...all.map((one) => [one.key, one.kind, everyNameOf(one).sort(), one.repeats, one.position, variablesOf(one)]),
  ]
    .map((row) => JSON.stringify(row))
    .sort()
    .join();

/**
 * Returns nothing for a program that its schema does not describe well enough, such as one with a grammar of its own.
 * Without `pathKind`, every path is taken to exist.
 */
export function standInFor(
  schema: SchemaInfo,
  pathKind?: (path: string) => 'file' | 'directory' | undefined,
  { masksSecrets = false } = {},
): StandIn | undefined {
  const registry = createRegistry();
  try {
    declareProgram(registry, schema, { checksPaths: !!pathKind, masksSecrets });
    if (outlineOf(registry.schema()) !== outlineOf(schema)) return undefined;
  } catch (error) {
    if (error instanceof SchemaError) return undefined;
    throw error;
  }
  const inside = introspect(registry);
  return ({ words, variables }) => {
    const paths: string[] = [];
    const askAbout = (path: string) => {
      paths.push(path);
      return pathKind?.(path);
    };
    // A refused line must not go back to the one before it.
    inside.isolate({ ...QUIET_HOST, env: { ...QUIET_HOST.env, ...variables }, pathKind: askAbout });
    const isParsed = registry.parse(words);
    if (isParsed) registry.validate();
    const errors = registry.diagnostics().filter(({ severity }) => severity === 'error');
    return {
      command: inside.command(),
      isAnswered: !isParsed && !errors.length,
      errors,
      warnings: registry.diagnostics().filter(({ severity }) => severity === 'warning'),
      isParsed,
      values: new Map(inside.values().map((value) => [value.key, value])),
      rest: registry.rest(),
      paths,
    };
  };
}
