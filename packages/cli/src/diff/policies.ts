import type { SchemaInfo } from 'argloom';
import type { Scope } from '../logic/scope';
import { policiesUnder } from '../schema/commands';
import type { Changes } from './changes';

/** From the most lenient value to the strictest. */
const RANKS = {
  extraOperands: [['keep', 'warn'], ['ignore'], ['error']],
  unknownOptions: [['keep'], ['error']],
  optionAsValue: [['allow', 'warn'], ['error']],
  abbreviations: [[true], [false]],
} as const;

/** Whether a valid line can have an operand that no positional takes. */
export const acceptsExtras = ({ policies }: Scope): boolean =>
  policies.stopAtOperand || policies.extraOperands !== 'error';

/** Whether a valid line can have an operand before `--`. */
export const acceptsOperands = (scope: Scope): boolean => scope.dealt.length > 0 || acceptsExtras(scope);

/** The policies that read a valid line otherwise. Those about operands count only where a line can end. */
function brokenPolicies(before: Scope, after: Scope, isEnd: boolean): (keyof Scope['policies'])[] {
  const [old, now] = [before.policies, after.policies];
  const isStricter = (name: keyof typeof RANKS) => {
    const rank = (value: unknown) => RANKS[name].findIndex((values: readonly unknown[]) => values.includes(value));
    return rank(now[name]) > rank(old[name]);
  };
  const hasExtras = isEnd && !before.dealt.some(({ multiple }) => multiple) && acceptsExtras(before);
  const broken = [
    hasExtras && !old.stopAtOperand && !now.stopAtOperand && isStricter('extraOperands') && 'extraOperands',
    isStricter('unknownOptions') && 'unknownOptions',
    isStricter('optionAsValue') && 'optionAsValue',
    // An unknown option that was kept may be the start of a name.
    old.abbreviations !== now.abbreviations && (old.abbreviations || old.unknownOptions === 'keep') && 'abbreviations',
    hasExtras && old.stopAtOperand !== now.stopAtOperand && 'stopAtOperand',
  ] as const;
  return broken.filter((name) => name !== false);
}

/** Compares the policies in force under one command. A change that it inherits from the program is told as the program's. */
export function comparePolicies(before: Scope, after: Scope, isEnd: boolean, changes: Changes): void {
  for (const name of brokenPolicies(before, after, isEnd)) {
    const isInherited = [before, after].every(
      ({ schema, policies }) => policiesUnder(schema, '')[name] === policies[name],
    );
    const change = `changed from ${before.policies[name]} to ${after.policies[name]}`;
    if (isInherited) changes.addBreak(`the setting ${name} ${change}`);
    else changes.addBreak(`the policy ${name} ${change}`, before.command);
  }
}

export function compareNearMisses({ nearMisses = 'warn' }: SchemaInfo, after: SchemaInfo, changes: Changes): void {
  if (nearMisses !== 'error' && after.nearMisses === 'error')
    changes.addBreak(`the setting nearMisses changed from ${nearMisses} to error`);
}
