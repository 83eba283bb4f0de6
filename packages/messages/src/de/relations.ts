import type { RELATIONS_ENGLISH, Translation } from '@argloom/base';
import { and, or } from './lists';

export const RELATIONS: Translation<typeof RELATIONS_ENGLISH> = {
  notGivenSide: ({ name }) => `${name} (nicht angegeben)`,

  conflict: ({ subject, other }) => `${subject} ist mit ${other} unvereinbar`,
  giveExactlyOne: 'geben Sie genau eines davon an',
  notWithout: ({ subject, other }) => `${subject} kann nicht ohne ${other} verwendet werden`,
  alwaysRuledOut: ({ subject, other }) => `${subject} wird durch ${other} immer ausgeschlossen`,
  notTogether: ({ subjects }) => `${and(subjects)} können nicht zusammen verwendet werden`,
  giveOnlyOne: 'geben Sie nur eines davon an',

  required: ({ name }) => `${name} ist erforderlich`,
  requiredUnless: ({ name, other }) => `${name} ist erforderlich, wenn ${other} nicht angegeben ist`,
  requiredEitherWay: ({ name, other }) => `${name} ist erforderlich, ob ${other} angegeben ist oder nicht`,
  exactlyOneRequired: ({ names }) => `genau eine dieser Angaben ist erforderlich: ${or(names)}`,
  atLeastOneRequired: ({ names }) => `mindestens eine dieser Angaben ist erforderlich: ${or(names)}`,
  insteadTip: ({ variable, names }) =>
    `stattdessen können Sie ${or([variable && `${variable} setzen`, names.length ? `${or(names)} angeben` : ''].filter(Boolean))}`,
  inConfigFileTip: 'geben Sie es in einer Konfigurationsdatei an',

  requires: ({ subjects, names }) =>
    `${and(subjects)} ${subjects.length > 1 ? 'erfordern' : 'erfordert'} ${and(names)}`,
  requiresValue: ({ subject, name, values }) => `${subject} erfordert für ${name} den Wert ${or(values)}`,
  requiresBefore: ({ subject, name }) => `vor ${subject} muss ${name} stehen`,
  moveBeforeTip: ({ name }) => `stellen Sie ${name} davor`,

  alsoMissing: ({ problem, names }) => `${problem}; das erfordert außerdem ${and(names)}`,
  before: ({ first, second }) => `${first} vor ${second}`,
  putInOrderTip: ({ orders }) => `stellen Sie ${and(orders)}`,

  impasse: ({ caller, subject, first, steps, given, name, isItself }) => {
    const head = isItself ? `${given} kann nicht angegeben werden` : `${subject} und ${given} schließen einander aus`;
    return `${head}: ${caller || 'die Befehlszeile'} erfordert ${[first, ...steps].join(', ')}, und das ist mit ${name} unvereinbar`;
  },
  stepRequires: ({ name }) => `das erfordert ${name}`,
  stepFollows: ({ name }) => `das muss auf ${name} folgen`,
  stepSets: ({ name }) => `das setzt ${name}`,
  stepsSkipped: ({ count }) => `und so fort über ${count} ${count === 1 ? 'weiteren Schritt' : 'weitere Schritte'}`,
};
