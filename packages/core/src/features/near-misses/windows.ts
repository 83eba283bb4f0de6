// What the shells of Windows do to a line, and what their users type from habit. Elsewhere these are only tips of errors.

import { QUOTE_TIP, quote, SET_TIP } from '@argloom/base';
import { describeEntry, isError } from '../../model/diagnostics/report';
import { labelOf } from '../../model/schema/names';
import type { Run } from '../../records/state';
import { noteMiss } from './outcome';

/** `"C:\my dir\" --port 1` arrives as one word, with a quote in place of the path's last backslash. */
const SWALLOWS_LINE = /^([^"]*\\[^"]*"( |$)|[^"]+" -)[^"]*$/;

export function noteWindowsSlips(run: Run): void {
  const { words, schema, plan, diagnostics } = run;
  // Such lines have always been accepted, so none becomes an error.
  const limit = diagnostics.some(isError) ? {} : ({ atMost: 'warning' } as const);
  const at = words.indexOf('/?');
  if (at >= 0 && schema.helpFlag && words[at - 1]?.[0] !== '-')
    noteMiss(run, {
      at,
      message: "'/?' is read as an operand",
      tip: `for help, write ${quote(labelOf(schema.helpFlag))}`,
      ...limit,
    });
  for (const entry of plan) {
    const { argument, text = '', source, last } = entry;
    const isVariable = source?.kind === 'env' && !source.file;
    const [what, tip] = isVariable ? ['ends in a space or a quote', SET_TIP] : ['holds a quote', QUOTE_TIP];
    if (isVariable ? /[^ ] +$|^"[^"]*"$/.test(text) : last >= 0 && SWALLOWS_LINE.test(text))
      noteMiss(run, {
        at: last,
        message: `the value of ${describeEntry(run, entry)} ${what}`,
        tip,
        argument,
        ...limit,
      });
  }
}
