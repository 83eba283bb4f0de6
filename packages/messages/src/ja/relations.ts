import type { RELATIONS_ENGLISH, Translation } from '@argloom/base';
import { and, or, phrase } from './lists';

export const RELATIONS: Translation<typeof RELATIONS_ENGLISH> = {
  notGivenSide: ({ name }) => `${name} (未指定)`,

  conflict: ({ subject, other }) => phrase`${subject} は ${other} と同時に使用できません`,
  giveExactlyOne: 'いずれか 1 つを必ず指定してください',
  notWithout: ({ subject, other }) => phrase`${subject} は ${other} なしでは使用できません`,
  alwaysRuledOut: ({ subject, other }) => phrase`${subject} は ${other} があるため常に使用できません`,
  notTogether: ({ subjects }) => phrase`${and(subjects)} は同時に使用できません`,
  giveOnlyOne: 'いずれか 1 つだけを指定してください',

  required: ({ name }) => `${name} は必須です`,
  requiredUnless: ({ name, other }) => `${other} を指定しない場合、${name} は必須です`,
  requiredEitherWay: ({ name, other }) => `${other} の有無にかかわらず、${name} は必須です`,
  exactlyOneRequired: ({ names }) => phrase`${or(names)} のいずれか 1 つを指定してください`,
  atLeastOneRequired: ({ names }) => phrase`${or(names)} のうち 1 つ以上を指定してください`,
  insteadTip: ({ variable, names }) =>
    phrase`代わりに ${or([...(variable ? [`環境変数 ${variable}`] : []), ...names])} を指定することもできます`,
  inConfigFileTip: '設定ファイルで指定してください',

  requires: ({ subjects, names }) => phrase`${and(subjects)} には ${and(names)} が必要です`,
  requiresValue: ({ subject, name, values }) =>
    `${subject} を使用するには、${name} が ${or(values)} である必要があります`,
  requiresBefore: ({ subject, name }) => `${subject} の前に ${name} が必要です`,
  moveBeforeTip: ({ name }) => `${name} を前に移動してください`,

  alsoMissing: ({ problem, names }) => phrase`${problem}。それに伴い ${and(names)} も必要です`,
  before: ({ first, second }) => `${first} を ${second} の前に`,
  putInOrderTip: ({ orders }) => `${orders.join('、')}置いてください`,

  impasse: ({ caller, subject, first, steps, given, name, isItself }) => {
    const head = isItself ? `${given} は指定できません` : `${subject} と ${given} は同時に指定できません`;
    const chain = [`${caller ? `${caller} ` : 'このコマンドライン'}には ${first} が必要で`, ...steps].join('、');
    return `${head}: ${chain}、それが ${name} と競合します`;
  },
  stepRequires: ({ name }) => `さらに ${name} が必要で`,
  stepFollows: ({ name }) => `その前には ${name} が必要で`,
  stepSets: ({ name }) => `それは ${name} を設定し`,
  stepsSkipped: ({ count }) => `同様にさらに ${count} 段続き`,
};
