import type { SchemaInfo } from 'argloom';
import { type Attempt, separate, withTexts } from '../lines/attempt';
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

/** Lines that lean on a policy. */
function attemptsAt(policy: keyof Scope['policies'], { command, active, dealt }: Scope): Attempt[] {
  const names = active.flatMap((one) => one.names);
  if (policy === 'unknownOptions') return [{ command, next: ['--unknown=x'] }];
  if (policy === 'optionAsValue') {
    const options = active.filter(({ kind }) => kind === 'option');
    return options.flatMap((subject) => withTexts({ command, subject, spell: separate(1) }, names.slice(-1)));
  }
  if (policy === 'abbreviations') {
    const long = active.filter(({ label, names: own }) => own.includes(label) && label.length > 3);
    return long.flatMap((subject) => {
      const name = subject.label.slice(0, -1);
      return [
        { command, subject, name },
        { command, next: [name] },
      ];
    });
  }
  return [['EXTRA'], ['EXTRA', '--', 'MORE'], ['EXTRA', '-x']].map((last) => ({ command, typed: dealt, last }));
}

/** Compares the policies in force under one command. A change that it inherits from the program is told as the program's. */
export function comparePolicies(before: Scope, after: Scope, isEnd: boolean, changes: Changes): void {
  for (const name of brokenPolicies(before, after, isEnd)) {
    const isInherited = [before, after].every(
      ({ schema, policies }) => policiesUnder(schema, '')[name] === policies[name],
    );
    const change = `changed from ${before.policies[name]} to ${after.policies[name]}`;
    const attempts = attemptsAt(name, before);
    if (isInherited) changes.add('policy-changed', `the setting ${name} ${change}`, { attempts });
    else changes.add('policy-changed', `the policy ${name} ${change}`, { attempts, under: before.command });
  }
}

export function compareNearMisses(before: SchemaInfo, after: SchemaInfo, changes: Changes): void {
  const { nearMisses = 'warn' } = before;
  if (nearMisses === 'error' || after.nearMisses !== 'error') return;
  const pasted = before.arguments
    .flatMap(({ names }) => names)
    .slice(-1)
    .map((name) => name.replace(/^--?/, '—'));
  const attempts = before.arguments.flatMap((subject): Attempt[] => {
    const { command, kind, names } = subject;
    if (kind === 'positional') return withTexts({ command, subject }, pasted);
    const short = kind === 'option' && names.find((name) => !name.startsWith('--'));
    return short ? [{ command, subject, spell: (_, text) => [`${short}=${text}`] }] : [];
  });
  changes.add('policy-changed', `the setting nearMisses changed from ${nearMisses} to error`, {
    attempts: [...attempts, { command: '', last: pasted }],
  });
}
