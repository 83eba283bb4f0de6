// The policy `optionsBeforeCommand`. An early option stands before the name of the command that declares it. The scan
// steps over it and its values, and reads them once the line has chosen its command.

import { say } from '@argloom/base';
import { reportWord } from '../../model/diagnostics/report';
import { argumentFor, leadsTo } from '../../model/schema/commands';
import { quotedLabel } from '../../model/schema/names';
import { arityOf } from '../../model/schema/spec-rules';
import { namingsAt } from '../../model/words/namings';
import { hasBegun, takeNext } from '../../model/words/scan';
import type { Naming } from '../../model/words/word';
import type { Argument, Command } from '../../records/schema';
import type { Scan } from '../../records/state';
import { knowsOptions } from './default';

/** The commands further down. A lazy one is left out even once it is loaded, so that a line is always read alike. */
const eagerUnder = (parent: Command): Command[] =>
  [...parent.children.values()].flatMap((child) => (child.declaration?.spec.load ? [] : [child, ...eagerUnder(child)]));

/** How many of the next words a name takes. Where that is not fixed it is `NaN`, which agrees with no count. */
function countOf({ name, argument, attached, reading }: Naming, parent: Command): number {
  // An abbreviation may be ambiguous, and a shadowed letter in a cluster would change its meaning by being read later.
  if (!argument || argument !== (argumentFor(parent, name) ?? argument)) return NaN;
  if (attached !== undefined || argument.negations.includes(name)) return 0;
  const { min, max } = arityOf(argument.spec);
  const takesOptionalValue = reading?.takesNext && argument.kind === 'option';
  if (min !== max || takesOptionalValue) return NaN;
  return argument.needsValue || reading?.takesNext ? max : 0;
}

/** Steps over the current word and its values, if it is an early option. Returns whether it did. */
export function holdEarly(scan: Scan, isOperandAt: (scan: Scan, at: number) => boolean): boolean {
  const { run, at } = scan;
  const parent = run.command;
  const word = run.words[at] as string;
  const mayPrecedeCommand = parent.children.size && !scan.lost && !hasBegun(scan) && !leadsTo(parent, word);
  // Only an exact name is surely the parent's: an abbreviation may be a whole name further down.
  if (!mayPrecedeCommand || knowsOptions(run, at, parent, false)) return false;
  let argument: Argument | undefined;
  const counts = eagerUnder(parent)
    .filter((command) => knowsOptions(run, at, command))
    .map((command) => {
      let count = 0;
      for (const naming of namingsAt(run, at, command) as Iterable<Naming>) {
        argument = naming.argument;
        count += countOf(naming, parent);
      }
      return count;
    });
  const count = counts[0] as number;
  const isAgreed = count >= 0 && counts.every((other) => other === count);
  if (!isAgreed && !/^-.*=/.test(word)) return false;
  // As after the command, the first value may be any word, and further ones stop at an option.
  while (scan.at < at + count && (scan.at === at || isOperandAt(scan, scan.at + 1))) {
    const value = takeNext(scan);
    if (value === undefined) {
      scan.awaited = argument;
      break;
    }
    if (leadsTo(parent, value)) {
      const message = say('missingValue', { name: quotedLabel(argument as Argument) });
      reportWord(run, at, { code: 'missing-value', message, tip: say('commandAsValueTip') });
      scan.lost = true;
      return true;
    }
  }
  scan.early.push([at, scan.at]);
  return true;
}
