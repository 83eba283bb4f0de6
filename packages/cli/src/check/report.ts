// What `check` has found, for a reader and for a script.

import { basename } from 'node:path';
import { remember } from '@argloom/base';
import { relativePaths } from '../load/paths';
import type { Snapshot } from '../load/snapshot';
import { printJson } from '../output/print';
import { nameOf } from '../schema/commands';
import type { Finding } from './prove';
import type { Warning } from './warnings';

const MOST_EXPLAINED = 20;
const LONGEST_CHAIN = 30;
const MOST_PLACES = 8;

/** What makes `check` fail. Users' scripts match the codes, so one is never renamed. */
export interface Problem extends Omit<Warning, 'code'> {
  readonly code:
    | 'schema-error'
    | 'unsatisfiable-command'
    | 'unsettable-argument'
    | 'lost-declarations'
    | 'stale-launcher'
    | 'docs-refused';
  readonly proof?: readonly string[] | undefined;
}

function headline({ command: name, argument }: Finding): string {
  if (argument) return `no valid command line can set ${nameOf(argument)}`;
  return name ? `no command line satisfies the command '${name}'` : 'no command line satisfies the program';
}

export function describeFindings(findings: readonly Finding[], { schema, places }: Snapshot): string[] {
  const placeOf = new Map(schema.arguments.map((argument, at) => [argument, relativePaths(places[at] ?? '')]));
  // Findings with one proof, as the members of a cycle have, are told together.
  const byProof = new Map<string, { headlines: string[]; chain: string[] }>();
  for (const finding of findings.slice(0, MOST_EXPLAINED)) {
    const statements = finding.explain();
    const chain = statements
      .slice(0, LONGEST_CHAIN)
      .flatMap(({ text, declaredBy }) => [
        `  ${text}`,
        ...declaredBy.slice(0, MOST_PLACES).map((argument) => `      ${placeOf.get(argument)}`),
      ]);
    if (statements.length > LONGEST_CHAIN) chain.push(`  ... and ${statements.length - LONGEST_CHAIN} more`);
    if (finding.argument && finding.command !== finding.argument.command)
      chain.unshift(`  under '${finding.command}', for one:`);
    const key = chain.toSorted().join('\n');
    remember(byProof, key, () => ({ headlines: [], chain })).headlines.push(`error: ${headline(finding)}`);
  }
  const explained = [...byProof.values()].flatMap(({ headlines, chain }) => [...headlines, ...chain, '']);
  const further = findings.slice(MOST_EXPLAINED).map((finding) => `error: ${headline(finding)}`);
  return further.length ? [...explained, ...further, ''] : explained;
}

export const findingsAsProblems = (findings: readonly Finding[], { schema, places }: Snapshot): Problem[] =>
  findings.map((finding, at) => {
    const { argument, command } = finding;
    return {
      code: argument ? 'unsettable-argument' : 'unsatisfiable-command',
      message: headline(finding),
      ...(argument && { argument: argument.key, place: places[schema.arguments.indexOf(argument)] }),
      command: command || undefined,
      proof: at < MOST_EXPLAINED ? finding.explain().map(({ text }) => text) : undefined,
    };
  });

export const lostFile = (file: string): Problem => ({
  code: 'lost-declarations',
  message: `${relativePaths(file)} declares arguments, but had not been loaded when parse() was called`,
  place: file,
  tip: `import it for its effect, as in import './${basename(file).replace(/ts$/, 'js')}', or pass it to --ignore`,
});

export const schemaError = (problem: string): Problem => ({ code: 'schema-error', message: relativePaths(problem) });

export function printAsJson(
  problems: readonly Problem[],
  warnings: readonly Warning[],
  examples = { parsed: 0, skipped: 0 },
  docs?: { checked: number; skipped: number },
): void {
  const withSeverity =
    (severity: string) =>
    ({ code, message, place, ...rest }: Problem | Warning) => ({
      ...{ code, severity, message },
      ...rest,
      place: place && relativePaths(place),
    });
  printJson({
    formatVersion: 1,
    summary: { errors: problems.length, warnings: warnings.length, examples, docs },
    findings: [...problems.map(withSeverity('error')), ...warnings.map(withSeverity('warning'))],
  });
}
