// The user's slips that argloom's own parse would find, in words that commander keeps from it.

import { echo, type Mask, type Message, maskIf, offer, quote, sayOfMount } from '@argloom/base';
import type { SchemaInfo } from 'argloom';
import { type Command, fullName, type Option, pathTo } from './commander';
import type { Target } from './commands';
import { type Giving, withHyphens, wordsOf } from './line';
import type { Mounted } from './options';
import { endRefused } from './stages';

/** A line that commander has accepted. */
interface Accepted {
  readonly chosen: Command;
  readonly line: readonly string[];
  readonly mounted: readonly Mounted[];
  readonly givings: readonly Giving[];
}

interface Slip {
  readonly code: 'near-miss' | 'option-as-value';
  readonly message: Message;
  readonly tip: Message;
}

const nameIn = (word: string): string => word.replace(/=.*/s, '');

const argumentOf = ({ mounted }: Accepted, option: Option) => mounted.find((one) => one.option === option)?.argument;

function optionNamed({ chosen }: Accepted, name: string): Option | undefined {
  const options = [
    ...pathTo(chosen)
      .reverse()
      .flatMap((command) => command.options),
    chosen._getHelpOption() ?? [],
  ].flat();
  return options.find((option) => option.is(name));
}

/** The words among which commander looks for options: up to a `--`, or to the first one that it passes through. */
function wordsRead({ chosen, line }: Accepted) {
  const passed = chosen._passThroughOptions ? chosen.args.slice(1) : [];
  const words = wordsOf(line.slice(0, line.length - passed.length), chosen);
  const end = words.findIndex(({ text, taker }) => text === '--' && !taker);
  return end < 0 ? words : words.slice(0, end);
}

function pastedDash(accepted: Accepted, word: string): Slip | undefined {
  const [typed, meant] = [nameIn(word), nameIn(withHyphens(word))];
  const option = meant !== typed && optionNamed(accepted, meant);
  if (!option || (argumentOf(accepted, option) ?? option).hidden) return undefined;
  const isOperand = accepted.chosen.args.includes(word);
  return {
    code: 'near-miss',
    message: sayOfMount('mountPastedDash', { word: echo(typed), isOperand }),
    tip: sayOfMount('mountPastedDashTip', { name: offer(meant), isOperand }),
  };
}

/** `--raw false` turns a moved flag on. */
function valueOfFlag(accepted: Accepted, word: string, before: string): Slip | undefined {
  const option = /^(true|false)$/i.test(word) && accepted.chosen.args.includes(word) && optionNamed(accepted, before);
  if (!option || argumentOf(accepted, option)?.kind !== 'flag') return undefined;
  return {
    code: 'near-miss',
    message: sayOfMount('mountValueOfFlag', { word: echo(word), name: quote(before) }),
    tip: sayOfMount('mountValueOfFlagTip', { name: quote(before) }),
  };
}

function optionAsValue(accepted: Accepted, word: string, taker: Option, mask: Mask): Slip | undefined {
  const other = optionNamed(accepted, nameIn(word));
  if (!other) return undefined;
  const [own, others] = [taker, other].map((option) => argumentOf(accepted, option));
  const isSeenByArgloom = own && others && accepted.givings.some(({ values }) => values.includes(word));
  if (isSeenByArgloom) return undefined;
  const name = own?.label ?? taker.long ?? taker.short ?? '';
  const shown = maskIf(!!(own?.secret || others?.secret), mask(word));
  const attached = name + (name.startsWith('--') ? '=' : '') + shown;
  return {
    code: 'option-as-value',
    // Commander takes it as the value, unless it belongs to a command above: then it takes the word after it.
    message: sayOfMount('mountOptionAsValue', { word: quote(shown), name: quote(name) }),
    tip: sayOfMount('mountOptionAsValueTip', { name: quote(name), attached: quote(attached) }),
  };
}

/** The nearest command that has the policy decides. */
function allowsOptionAsValue({ commands, optionAsValue }: SchemaInfo, chosen: Command): boolean {
  const policyOf = (command: Command) =>
    commands.find(({ name }) => name === fullName(command))?.policies?.optionAsValue;
  return pathTo(chosen).reduce((above, command) => policyOf(command) ?? above, optionAsValue) === 'allow';
}

/** By default only a pasted dash is refused, since the other lines worked in commander and may be in users' scripts. */
export function reportSlips({ inside }: Target, accepted: Accepted): void {
  const { chosen } = accepted;
  const schema = inside.schema();
  const speaker = inside.speaker();
  // Gathering the secrets would slow every start, and few lines have a slip.
  const mask: Mask = (...given) => speaker.mask()(...given);
  const words = wordsRead(accepted);
  const pasted = words.flatMap(({ text, taker }) => (!taker && pastedDash(accepted, text)) || []);
  const detached = words.flatMap(({ text }, at) => valueOfFlag(accepted, text, words[at - 1]?.text ?? '') ?? []);
  const taken = words.flatMap(({ text, taker }) => (taker && optionAsValue(accepted, text, taker, mask)) || []);
  const diagnosticsOf = (severity: 'error' | 'warning', slips: readonly Slip[]) =>
    slips.map((slip) => speaker.diagnostic({ ...slip, severity }, { ...speaker.voice(), mask }));

  const found: Record<'error' | 'warn' | 'allow', Slip[]> = { error: [], warn: [], allow: [] };
  found[schema.nearMisses ?? 'error'].push(...pasted);
  found[schema.nearMisses ?? 'warn'].push(...detached);
  found[allowsOptionAsValue(schema, chosen) ? 'allow' : 'warn'].push(...taken);
  const errors = diagnosticsOf('error', found.error);
  if (errors[0]) endRefused(chosen, errors[0], speaker.format(errors).text);
  const warnings = speaker.format(diagnosticsOf('warning', found.warn)).text;
  if (warnings) chosen.configureOutput().writeErr(warnings);
}
