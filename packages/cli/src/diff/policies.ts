import type { SchemaInfo } from 'argloom';
import { type Attempt, separate, withTexts } from '../lines/attempt';
import type { Scope } from '../logic/scope';
import { type Policies, type PolicyName, policiesUnder } from '../schema/commands';
import type { Changes } from './changes';

/** Whether a valid line can have an operand that no positional takes. */
export const acceptsExtras = ({ policies }: Scope): boolean =>
  policies.stopAtOperand || policies.extraOperands !== 'error';

/** Whether a valid line can have an operand before `--`. */
export const acceptsOperands = (scope: Scope): boolean => scope.dealt.length > 0 || acceptsExtras(scope);

interface PolicyChange {
  readonly old: Policies;
  readonly now: Policies;
  /** Whether a valid line that ends under this command could have an operand that no positional took. */
  readonly hadExtras: boolean;
}

interface Policy {
  /** Whether it now reads a valid line otherwise. */
  breaks(change: PolicyChange): boolean;
  /** Whether it has become more lenient in a way that alters a valid line. */
  alters?(change: PolicyChange): boolean;
  /** Lines that lean on it. */
  attempts(before: Scope): Attempt[];
}

/** Judges a policy by how strict each of its values is. A file that lacks the policy counts as the most lenient. */
const isStricter = <Value extends string>(old: Value, now: Value, strictness: Record<Value, number>) =>
  (strictness[now] ?? -1) > (strictness[old] ?? -1);

const withExtras = ({ command, dealt }: Scope): Attempt[] =>
  [['EXTRA'], ['EXTRA', '--', 'MORE'], ['EXTRA', '-x']].map((last) => ({ command, typed: dealt, last }));

function withOptionAsValue({ command, active }: Scope): Attempt[] {
  const someName = active.flatMap(({ names }) => names).slice(-1);
  const options = active.filter(({ kind }) => kind === 'option');
  return options.flatMap((subject) => withTexts({ command, subject, spell: separate(1) }, someName));
}

function abbreviated({ command, active }: Scope): Attempt[] {
  const long = active.filter(({ label, names }) => names.includes(label) && label.length > 3);
  return long.flatMap((subject) => {
    const name = subject.label.slice(0, -1);
    return [
      { command, subject, name },
      { command, next: [name] },
    ];
  });
}

const POLICIES: Record<PolicyName, Policy> = {
  extraOperands: {
    breaks: ({ old, now, hadExtras }) =>
      hadExtras &&
      !old.stopAtOperand &&
      !now.stopAtOperand &&
      isStricter(old.extraOperands, now.extraOperands, { keep: 0, warn: 0, ignore: 1, error: 2 }),
    // The operands that were dropped are now in `rest()`.
    alters: ({ old, now, hadExtras }) =>
      hadExtras && !old.stopAtOperand && old.extraOperands === 'ignore' && now.extraOperands !== 'ignore',
    attempts: withExtras,
  },
  unknownOptions: {
    breaks: ({ old, now }) => isStricter(old.unknownOptions, now.unknownOptions, { keep: 0, error: 1 }),
    attempts: ({ command }) => [{ command, next: ['--unknown=x'] }],
  },
  optionAsValue: {
    breaks: ({ old, now }) => isStricter(old.optionAsValue, now.optionAsValue, { allow: 0, warn: 0, error: 1 }),
    attempts: withOptionAsValue,
  },
  abbreviations: {
    // An unknown option that was kept may be the start of a name.
    breaks: ({ old, now }) =>
      old.abbreviations !== now.abbreviations && (old.abbreviations || old.unknownOptions === 'keep'),
    attempts: abbreviated,
  },
  stopAtOperand: {
    breaks: ({ old, now, hadExtras }) => hadExtras && old.stopAtOperand !== now.stopAtOperand,
    attempts: withExtras,
  },
  // What it changes depends on the commands further down, so `compareEarlyOptions` judges it.
  optionsBeforeCommand: { breaks: () => false, attempts: () => [] },
};

/** Compares the policies in force under one command. A change that it inherits from the program is told as the program's. */
export function comparePolicies(before: Scope, after: Scope, changes: Changes, { isEnd }: { isEnd: boolean }): void {
  const hadExtras = isEnd && !before.dealt.some(({ multiple }) => multiple) && acceptsExtras(before);
  for (const name of Object.keys(POLICIES) as PolicyName[]) {
    const { breaks, alters } = POLICIES[name];
    const versions = { old: before.policies, now: after.policies, hadExtras };
    if (!breaks(versions) && !alters?.(versions)) continue;
    const code = breaks(versions) ? 'policy-changed' : 'reading-changed';
    const isInherited = [before, after].every(
      ({ schema, policies }) => policiesUnder(schema, '')[name] === policies[name],
    );
    const change = `changed from ${before.policies[name]} to ${after.policies[name]}`;
    const attempts = POLICIES[name].attempts(before);
    if (isInherited) changes.add(code, `the setting ${name} ${change}`, { attempts });
    else changes.add(code, `the policy ${name} ${change}`, { attempts, under: before.command });
  }
}

export function compareNearMisses(before: SchemaInfo, after: SchemaInfo, changes: Changes): void {
  const [old, now] = [before.nearMisses ?? 'its default', after.nearMisses ?? 'its default'] as const;
  if (!isStricter(old, now, { allow: 0, warn: 0, 'its default': 1, error: 2 })) return;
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
  changes.add('policy-changed', `the setting nearMisses changed from ${old} to ${now}`, {
    attempts: [...attempts, { command: '', last: pasted }],
  });
}
