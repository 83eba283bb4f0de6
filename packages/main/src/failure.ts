// How an exception is shown to the user of a program.

import { printable, problemLines, shorten, stackOf, tipLine } from '@argloom/base';
import { type Introspection, SchemaError } from 'argloom';

const STACK_VARIABLE = 'ARGLOOM_STACK';
const LONGEST_MESSAGE = 1200;
const MOST_CAUSES = 8;

/** What was thrown, then what caused that, and so on. */
function chainOf(thrown: unknown): unknown[] {
  const chain = new Set([thrown]);
  for (const link of chain) {
    const { cause, errors } = Object(link);
    for (const next of [cause, ...(Array.isArray(errors) ? errors : [])])
      if (next !== undefined && chain.size < MOST_CAUSES) chain.add(next);
  }
  return [...chain];
}

/** Whether an error only says that work stopped because it was asked to. */
export const isAbort = (thrown: unknown): boolean => chainOf(thrown).some((link) => Object(link).name === 'AbortError');

function messageOf(thrown: unknown): string {
  const { message } = Object(thrown);
  if (typeof message === 'string') return message;
  if (typeof thrown !== 'object') return String(thrown);
  try {
    return JSON.stringify(thrown);
  } catch {
    return 'an object that cannot be shown';
  }
}

/** The causes are part of it, as a message such as `fetch failed` says nothing alone. */
function summaryOf(thrown: unknown): string {
  const add = (text: string, part: string) => (text.includes(part) ? text : text ? `${text}: ${part}` : part);
  return chainOf(thrown).map(messageOf).reduce(add, '') || String(Object(thrown).name ?? 'no reason was given');
}

/** Other properties are left out: they often hold a whole request, with secrets in forms that no mask would find. */
const stacksOf = (thrown: unknown): string =>
  chainOf(thrown)
    .flatMap((link) => stackOf(link) || [])
    .join('\ncaused by ');

/** Masks whole secrets. It knows the defaults even before a parse, and what has been declared since the latest. */
function concealerOf(inside: Introspection): (text: string) => string {
  try {
    return inside.concealer();
  } catch {
    // Unsound declarations leave no schema to ask.
    return (text) => text;
  }
}

/** The run that `main` began. Its secrets stay secret when a command hands over to another line. */
type FirstRun = { mask(text: string): string } | undefined;

/** A text's lines, without secrets and safe for a terminal. It is masked first, as a secret may hold line breaks. */
const safeLines = (inside: Introspection, first: FirstRun, text: string): string[] =>
  concealerOf(inside)(inside.progress().mask(first?.mask(text) ?? text))
    .split(/\r?\n/)
    .map((line) => printable(shorten(line.replaceAll('\t', ' '), LONGEST_MESSAGE)));

/** Prints an exception. `culprit` is what failed, such as `the command 'serve'`, where that is known. */
export function printFailure(inside: Introspection, first: FirstRun, thrown: unknown, culprit?: string): void {
  const { host } = inside;
  const color = host.usesColor();

  if (thrown instanceof SchemaError) {
    const conceal = concealerOf(inside);
    host.err(thrown.problems.map((problem) => problemLines(color, 'error', conceal(problem))).join(''));
    return;
  }
  const summary = safeLines(inside, first, summaryOf(thrown))
    .flatMap((line) => line.trim() || [])
    .join(' ');
  let text = problemLines(color, 'error', (culprit ? `${culprit} failed: ` : '') + shorten(summary, LONGEST_MESSAGE));
  const stacks = stacksOf(thrown);
  if (stacks && wantsStack(inside)) text += `${safeLines(inside, first, stacks).join('\n')}\n`;
  else if (stacks) text += tipLine(color, `set ${STACK_VARIABLE}=1 to see the stack`);
  host.err(text);
}

function wantsStack({ host }: Introspection): boolean {
  try {
    return !/^(0|false|)$/.test((host.replaced().env ?? process.env)[STACK_VARIABLE] ?? '');
  } catch {
    // Deno may deny the permission.
    return false;
  }
}
