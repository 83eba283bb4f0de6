// A seeded program as data, from which each way of calling argloom and each peer's twin is written.

export interface Setting {
  /** The field and the config key. */
  readonly key: string;
  readonly long: string;
  readonly help: string;
  readonly kind: 'flag' | 'text' | 'integer' | 'choice';
  /** What a line or a config file gives it, which is never its default. */
  readonly value: boolean | string | number;
  readonly conflictsWith?: Setting;
  readonly dependsOn?: Setting;
}

export interface Task {
  readonly name: string;
  readonly settings: readonly Setting[];
}

export const CHOICES = ['auto', 'always', 'never'];
const VERBS = 'build deploy serve watch publish inspect'.split(' ');
const SUBJECTS = 'cache proxy log source output worker queue index session bundle upload schema'.split(' ');
const ASPECTS = 'dir mode limit name level format timeout policy size target'.split(' ');
const KINDS = ['flag', 'flag', 'text', 'text', 'integer', 'choice'] as const;

/** Commands of ten options each. The last two are flags that have a relation, and that nothing gives. */
export function tasksOf(count: number): Task[] {
  let seed = 2027;
  function oneOf<Item>(items: readonly Item[]): Item {
    seed = (seed * 48271) % 2147483647;
    return items[seed % items.length] as Item;
  }
  return Array.from({ length: count }, (_, n) => {
    const name = `${VERBS[n % VERBS.length]}${n < VERBS.length ? '' : n}`;
    const settings: Setting[] = [];
    for (const [at, aspect] of ASPECTS.entries()) {
      const subject = oneOf(SUBJECTS);
      const kind = at < 8 ? oneOf(KINDS) : 'flag';
      settings.push({
        key: `${subject}${aspect.charAt(0).toUpperCase()}${aspect.slice(1)}`,
        long: `${subject}-${aspect}`,
        help: `The ${aspect} of the ${subject} that ${name} uses, unless the ${oneOf(SUBJECTS)} has its own`,
        kind,
        value: { flag: true, text: `${subject}/${n}`, integer: 100 + n, choice: 'never' }[kind],
        ...(at === 8 && { conflictsWith: oneOf(settings) }),
        ...(at === 9 && { dependsOn: oneOf(settings) }),
      });
    }
    return { name, settings };
  });
}

export const givenOf = ({ settings }: Task) => settings.filter((one) => !one.conflictsWith && !one.dependsOn);

export const wordsOf = (task: Task) => [
  task.name,
  ...givenOf(task).flatMap(({ long, kind, value }) => (kind === 'flag' ? [`--${long}`] : [`--${long}`, `${value}`])),
];

export const valuesOf = (task: Task) => Object.fromEntries(givenOf(task).map(({ key, value }) => [key, value]));
