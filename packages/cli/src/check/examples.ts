// Parses the examples in help.

import { unpainted } from '@argloom/base';
import { quote } from 'argloom';
import type { Snapshot } from '../load/snapshot';
import { judgeFor, wordsAfterName } from './judge';
import type { Warning } from './warnings';

interface CheckedExamples {
  parsed: number;
  skipped: number;
  /** Those of the skipped ones that only a module could tell right from wrong. */
  readonly needingModules: string[];
  readonly warnings: Warning[];
}

export function checkExamples(snapshot: Snapshot): CheckedExamples {
  const { pages, schema } = snapshot;
  const judge = judgeFor(snapshot);
  const result: CheckedExamples = { parsed: 0, skipped: 0, needingModules: [], warnings: [] };
  for (const [at, { name: command }] of schema.commands.entries()) {
    const examples = (pages[at]?.examples ?? []).flatMap((text) =>
      unpainted(text).replaceAll('\\\n', '\\ ').split('\n'),
    );
    for (const example of examples.map((line) => line.trim()).filter(Boolean)) {
      const words = `${example} `.startsWith(`${schema.name} `) && wordsAfterName(example.slice(schema.name.length));
      const verdict = words ? judge({ words, variables: {} }) : 'unreadable';
      if (verdict === 'needs-module') result.needingModules.push(example);
      const objections = typeof verdict === 'string' ? undefined : verdict;
      result[objections ? 'parsed' : 'skipped']++;
      const subject = `the example ${quote(example)}${command && ` of ${quote(command)}`}`;
      const errors = objections?.filter(({ severity }) => severity === 'error');
      for (const { severity, message, tip } of errors?.length ? errors : (objections ?? [])) {
        const [code, verb] =
          severity === 'error'
            ? (['example-refused', 'is refused'] as const)
            : (['example-warns', 'gets a warning'] as const);
        result.warnings.push({
          code,
          message: `${subject} ${verb}: ${message}`,
          command: command || undefined,
          example,
          tip,
        });
      }
    }
  }
  return result;
}
