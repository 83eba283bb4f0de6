// How an exception is shown to the user of a program.

import {
  escapeRegExp,
  LONGEST_MESSAGE,
  type Message,
  printable,
  quote,
  render,
  sayOfMain,
  shorten,
  stackOf,
} from '@argloom/base';
import { type Diagnostic, type Introspection, SchemaError, UsageError } from 'argloom';

const STACK_VARIABLE = 'ARGLOOM_STACK';
const MOST_CAUSES = 8;

/** Words the failure of what was running, such as a command. */
export type Culprit = (reason: string) => Message;

export const callbackOf =
  (name: string): Culprit =>
  (reason) =>
    sayOfMain('callbackFailed', { name: quote(name), reason });

/** Stands for an exception where `main` has found the failure itself. */
export class Fault {
  readonly reason: Message;

  constructor(reason: Message) {
    this.reason = reason;
  }
}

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

function reasonOf(thrown: unknown): Message | string {
  if (thrown instanceof Fault) return thrown.reason;
  if (thrown instanceof UsageError) return thrown.reason(false).message;
  const { message } = Object(thrown);
  if (typeof message === 'string') return message;
  if (typeof thrown !== 'object') return String(thrown);
  try {
    return JSON.stringify(thrown);
  } catch {
    return sayOfMain('failureUnshowable');
  }
}

/** The causes are among them, as a message such as `fetch failed` says nothing alone. One that has been quoted already is left out. */
function reasonsOf(thrown: unknown): (Message | string)[] {
  const told: string[] = [];
  const reasons = chainOf(thrown)
    .map(reasonOf)
    .filter((reason) => {
      const english = typeof reason === 'string' ? reason : render(reason);
      const asWords = new RegExp(`(?<!\\w)${escapeRegExp(english.slice(0, LONGEST_MESSAGE))}(?!\\w)`);
      if (!english || told.some((one) => one === english || asWords.test(one))) return false;
      told.push(english);
      return true;
    });
  const { name } = Object(thrown);
  return reasons.length ? reasons : [name == null ? sayOfMain('failureWithoutReason') : String(name)];
}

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

/** A failure as diagnostics, and what only the built-in layout shows: the stack, or the tip about it. */
function describe(inside: Introspection, first: FirstRun, thrown: unknown, culprit: Culprit | undefined) {
  const conceal = concealerOf(inside);
  if (thrown instanceof SchemaError) {
    // A problem keeps its lines, which name the declarations.
    const all = thrown.problems.map(
      (one): Diagnostic => ({ code: 'failure', severity: 'error', message: conceal(one) }),
    );
    return { all, trace: '' };
  }
  const speaker = inside.speaker();
  const mask = (text: string) => conceal(inside.progress().mask(first?.mask(text) ?? text));
  const say = (message: Message) => render(message, { ...speaker.voice(), mask });
  // A text is masked before it is split, as a secret may hold line breaks.
  const safeLines = (text: string) =>
    mask(text)
      .split(/\r?\n/)
      .map((line) => printable(shorten(line.replaceAll('\t', ' '), LONGEST_MESSAGE)));
  const oneLine = (text: string) =>
    safeLines(text)
      .flatMap((line) => line.trim() || [])
      .join(' ');
  const summary = reasonsOf(thrown)
    .map((one) => (typeof one === 'string' ? oneLine(one) : say(one)))
    .join(': ');
  // Other properties are left out: they often hold a whole request, with secrets in forms that no mask would find.
  const stacks = chainOf(thrown).flatMap((link) => stackOf(link) || []);
  const isTraced = wantsStack(inside);
  const tip = stacks.length && !isTraced ? sayOfMain('stackTip', { variable: STACK_VARIABLE }) : undefined;
  const trace = (isTraced ? stacks : [])
    .map((stack) => safeLines(stack).join('\n'))
    .map((stack, nth) => `${nth ? say(sayOfMain('causedBy', { stack })) : stack}\n`);
  const message = culprit?.(summary) ?? summary;
  const all = [speaker.diagnostic({ code: 'failure', message }, speaker.voice())];
  return { all, trace: trace.join(''), tip: tip && printable(say(tip)) };
}

/** Prints an exception through the program's formatter. */
export function printFailure(inside: Introspection, first: FirstRun, thrown: unknown, culprit?: Culprit): void {
  const { format, layOut } = inside.speaker();
  const { all, trace, tip } = describe(inside, first, thrown, culprit);
  inside.host.err(format(all, (found) => layOut({ ...(tip && { tip }), ...found }) + trace).text);
}

function wantsStack({ host }: Introspection): boolean {
  try {
    return !/^(0|false|)$/.test((host.replaced().env ?? process.env)[STACK_VARIABLE] ?? '');
  } catch {
    // Deno may deny the permission.
    return false;
  }
}
