// A type may become wider, as long as each text that it accepted gives the same value.

import type { TypeInfo } from 'argloom';
import { severityOf } from './codes';
import { differ, judgeFields, type Row, type Verdict } from './fields';

interface Types {
  readonly old: TypeInfo;
  readonly now: TypeInfo;
}

const NARROWED = { always: 'type-narrowed' } as const;

/** Large bounds are kept as text, and compared exactly. */
const boundOf = (bound: number | string | undefined, none: number) =>
  typeof bound === 'string' && /^-?\d+$/.test(bound) ? BigInt(bound) : Number(bound ?? none);

function judgeChoices({ old, now }: Types): Verdict {
  const [was = [], is = []] = [old.choices, now.choices];
  const lost = was.filter((word) => !is.includes(word));
  if (lost.length) return ['type-narrowed', `no longer accepts ${lost.map((word) => `'${word}'`).join(', ')}`];
  const valueIn = ({ choices = [], values }: TypeInfo, word: string) => values?.[choices.indexOf(word)] ?? word;
  // A choice is also found in another case, unless a new one is spelled like it. In a file, an empty one meant none.
  const folded = new Set(was.map((word) => word.toLowerCase()));
  const isChanged = (word: string) =>
    was.includes(word) ? differ(valueIn(old, word), valueIn(now, word)) : !word || folded.has(word.toLowerCase());
  return is.some(isChanged) && ['value-changed', 'may give another value for one of its choices'];
}

const FIELDS: Record<keyof TypeInfo, Row<Types>> = {
  name: '`judgeType` compares it first.',
  min: ({ old, now }) =>
    boundOf(now.min, -Infinity) > boundOf(old.min, -Infinity) && ['type-narrowed', `must now be at least ${now.min}`],
  max: ({ old, now }) =>
    boundOf(now.max, Infinity) < boundOf(old.max, Infinity) && ['type-narrowed', `must now be at most ${now.max}`],
  choices: judgeChoices,
  values: judgeChoices,
  descriptions: 'Only help shows them.',
  kind: ({ now }) => now.kind && ['type-narrowed', `must now be an existing ${now.kind}`],
  dash: ({ now }) => !now.dash && ['type-narrowed', "no longer accepts '-'"],
  home: ({ now }) => (now.home ? ['value-changed', "now expands '~'"] : ['type-narrowed', "no longer expands '~'"]),
  radix: NARROWED,
  zone: NARROWED,
  separator: NARROWED,
  item: ({ old, now }) => old.item && now.item && judgeType({ old: old.item, now: now.item }),
  isChecked: ({ now }) =>
    now.isChecked
      ? ['opaque-check-added', 'now has a schema for its JSON, which may refuse what was accepted']
      : ['value-changed', 'no longer has a schema for its JSON'],
};

/** The other types that accept every text of one, bounds aside. */
const WIDER: Partial<Record<TypeInfo['name'], readonly string[]>> = { integer: ['bigInteger', 'float'] };

/** The gravest change of a type. */
export function judgeType({ old, now }: Types): Verdict {
  const change = `changed its type from ${old.name} to ${now.name}`;
  const isRenamed = old.name !== now.name;
  if (isRenamed && now.name === 'string' && !old.item && !old.home) return ['value-changed', change];
  // JSON has commas of its own, at which a list would cut it.
  if (now.item && now.name === 'list' && !old.item && old.name !== 'json')
    return judgeType({ old, now: now.item }) || ['value-changed', change];
  if (isRenamed && !WIDER[old.name]?.includes(now.name)) return ['type-narrowed', change];
  const verdicts = judgeFields(FIELDS, { old, now });
  if (isRenamed) verdicts.push([now.name === 'float' ? 'number-format-changed' : 'value-changed', change]);
  return verdicts.find(([code]) => severityOf(code) === 'breaking') ?? verdicts[0];
}
