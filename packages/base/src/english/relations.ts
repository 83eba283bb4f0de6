// The English of the relations that a line breaks. A `subject` is an argument's name, with where it came from.

import { type Counts, type Facts, type Lists, messagesOf, type Texts } from '../text/message';
import { and, or } from './lists';

export const RELATIONS_ENGLISH = {
  notGivenSide: ({ name }: Texts<'name'>) => `${name} (not given)`,

  conflict: ({ subject, other }: Texts<'subject' | 'other'>) => `${subject} conflicts with ${other}`,
  giveExactlyOne: 'give exactly one of them',
  notWithout: ({ subject, other }: Texts<'subject' | 'other'>) => `${subject} cannot be used without ${other}`,
  alwaysRuledOut: ({ subject, other }: Texts<'subject' | 'other'>) => `${subject} is always ruled out by ${other}`,
  notTogether: ({ subjects }: Lists<'subjects'>) => `${and(subjects)} cannot be used together`,
  giveOnlyOne: 'give only one of them',

  required: ({ name }: Texts<'name'>) => `${name} is required`,
  requiredUnless: ({ name, other }: Texts<'name' | 'other'>) => `${name} is required unless ${other} is given`,
  requiredEitherWay: ({ name, other }: Texts<'name' | 'other'>) =>
    `${name} is required whether or not ${other} is given`,
  exactlyOneRequired: ({ names }: Lists<'names'>) => `exactly one of ${or(names)} is required`,
  atLeastOneRequired: ({ names }: Lists<'names'>) => `at least one of ${or(names)} is required`,
  insteadTip: ({ variable, names }: Texts<'variable', Lists<'names'>>) =>
    `you can ${or([...(variable ? [`set ${variable}`] : []), ...names.map((name) => `give ${name}`)])} instead`,
  inConfigFileTip: 'give it in a config file',

  requires: ({ subjects, names }: Lists<'subjects' | 'names'>) =>
    `${and(subjects)} ${subjects.length > 1 ? 'require' : 'requires'} ${and(names)}`,
  requiresValue: ({ subject, name, values }: Texts<'subject' | 'name', Lists<'values'>>) =>
    `${subject} requires ${name} to be ${or(values)}`,
  requiresBefore: ({ subject, name }: Texts<'subject' | 'name'>) => `${subject} requires ${name} before it`,
  moveBeforeTip: ({ name }: Texts<'name'>) => `move ${name} before it`,

  /** `problem` is one of the sentences above. */
  alsoMissing: ({ problem, names }: Texts<'problem', Lists<'names'>>) => `${problem}, and with that ${and(names)}`,
  before: ({ first, second }: Texts<'first' | 'second'>) => `${first} before ${second}`,
  putInOrderTip: ({ orders }: Lists<'orders'>) => `put ${and(orders)}`,

  /** `caller` is empty if the line as such requires `first`. Each of the `steps` leads on from the one before it. */
  impasse: (texts: Texts<'caller' | 'subject' | 'first' | 'given' | 'name', Lists<'steps'> & Facts<'isItself'>>) => {
    const { caller, subject, first, steps, given, name, isItself } = texts;
    const head = isItself ? `${given} cannot be given` : `${subject} and ${given} cannot go together`;
    return `${head}: ${caller || 'the line'} requires ${[first, ...steps].join(', ')}, which conflicts with ${name}`;
  },
  stepRequires: ({ name }: Texts<'name'>) => `which requires ${name}`,
  stepFollows: ({ name }: Texts<'name'>) => `which must follow ${name}`,
  stepSets: ({ name }: Texts<'name'>) => `which sets ${name}`,
  stepsSkipped: ({ count }: Counts<'count'>) => `and so on for ${count} more`,
};

export const sayOfRelation = /* @__PURE__ */ messagesOf(RELATIONS_ENGLISH);
