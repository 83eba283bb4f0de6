// A .env file for a program's users to start from.

import { groupBy, variablesOf } from '@argloom/base';
import { type ArgumentInfo, printable, UsageError } from 'argloom';
import type { Snapshot } from '../load/snapshot';
import { defaultsIn } from './sample-defaults';
import { chaptersOf, comment, linesIn, preface, titleOf } from './sample-outline';
import { inline } from './sample-values';

/** A text as it stands after the `=`. The format has no escape but those of line breaks, so some texts have no spelling. */
function spelled(text: string): string | undefined {
  if (/^(-?[\w./][\w.,:/@+-]*)?$/.test(text)) return text;
  const escaped = text.replaceAll('\n', '\\n').replaceAll('\r', '\\r');
  // A backslash before the closing quote would make the reader look for another.
  if (printable(escaped) !== escaped || text.endsWith('\\')) return undefined;
  if (!/['\n\r]/.test(text)) return `'${text}'`;
  // Between double quotes, a reference is replaced, and a line break at the start of a Windows path is refused.
  return /["\\]|\$\{|^([a-z]:|\.\.?)[\n\r]/i.test(text) ? undefined : `"${escaped}"`;
}

function textOf(data: unknown, { type }: ArgumentInfo): string {
  if (typeof data !== 'object' && type.name !== 'json') return String(data);
  const isPlainList = type.separator === ',' && Array.isArray(data) && data.every((item) => /^[\w./-]+$/.test(item));
  return (isPlainList && data.join()) || inline(data).replaceAll("'", '\\u0027');
}

export function sampleEnv(snapshot: Snapshot): string {
  const { schema } = snapshot;
  if (!schema.plugins?.some(({ name }) => name === 'envFile'))
    throw new UsageError('the program reads no .env file', { tip: 'add envFile() to its plugins' });
  const defaultOf = defaultsIn(schema);
  const readers = groupBy(schema.arguments, variablesOf);

  /** A variable that several arguments read has a default only if they all have the same. */
  function valueOfVariable(variable: string): string | undefined {
    const values = (readers.get(variable) ?? []).map((argument) => {
      const data = defaultOf(argument);
      return data === undefined || argument.env !== variable ? undefined : spelled(textOf(data, argument));
    });
    return new Set(values).size === 1 ? values[0] : undefined;
  }

  const listed = new Set<string>();
  const body = chaptersOf(snapshot).flatMap((chapter) => {
    const lines = linesIn(chapter, '#', ({ env = '' }) => {
      if (!/^[\w.-]+$/.test(env) || listed.has(env)) return undefined;
      listed.add(env);
      return { start: `${env}=`, value: valueOfVariable(env) };
    });
    return chapter.name && lines.length ? ['', ...comment(titleOf(chapter), '#'), ...lines] : lines;
  });
  return [...preface(`The variables of ${schema.name}.`, '#'), ...body, ''].join('\n');
}
