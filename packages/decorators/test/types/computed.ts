import { choice, define, Flag, flag, integer, list, Option, option, Positional, positional } from 'argloom';
import { typeOf } from './same';

declare const maybe: string | undefined;
declare const perhaps: { defaultFrom?: () => string };

const values = define({
  jobs: option({ type: integer(), defaultFrom: () => 4 }),
  waited: option({ type: String, defaultFrom: async () => 'a' }),
  level: option({ type: choice(['low', 'high']), defaultFrom: () => 'low' }),
  late: option({ type: choice(['low', 'high']), defaultFrom: async () => (maybe ? 'low' : 'high') }),
  promised: option({ type: choice([1, 2]), defaultFrom: () => Promise.resolve(1) }),
  levels: option({ type: choice(['low', 'high']), multiple: true, defaultFrom: async () => ['low'] }),
  checked: option({ type: integer(), validate: (value) => value.toFixed(), defaultFrom: () => 1 }),
  rival: option({ type: String, conflictsWith: ['jobs'], defaultFrom: () => 'a' }),
  unsure: option({ type: String, defaultFrom: () => maybe }),
  unsureLater: option({ type: String, defaultFrom: async () => maybe }),
  backed: option({ default: 'a', defaultFrom: () => maybe }),
  spread: option({ type: String, ...perhaps }),
  off: option({ type: String, negatable: true, defaultFrom: () => false }),
  items: option({ type: list(integer()), defaultFrom: () => [1] }),
  file: positional({ type: String, defaultFrom: () => '.' }),
  color: flag({ defaultFrom: () => true }),
  third: flag({ default: null, defaultFrom: () => null }),
  loud: flag({ count: true, defaultFrom: () => 2 }),
  // The annotation ends the circle of a callback that reads its own group.
  sibling: option({ type: String, defaultFrom: (): string => `${values.jobs}` }),
});

typeOf(values.jobs).is<number>(true);
typeOf(values.waited).is<string>(true);
typeOf(values.level).is<'low' | 'high'>(true);
typeOf(values.levels).is<('low' | 'high')[]>(true);
typeOf(values.checked).is<number>(true);
typeOf(values.rival).is<string>(true);
typeOf(values.unsure).is<string | undefined>(true);
typeOf(values.unsureLater).is<string | undefined>(true);
typeOf(values.backed).is<string>(true);
typeOf(values.spread).is<string | undefined>(true);
typeOf(values.off).is<string | false>(true);
typeOf(values.items).is<number[]>(true);
typeOf(values.file).is<string>(true);
typeOf(values.color).is<boolean>(true);
typeOf(values.third).is<boolean | null>(true);
typeOf(values.sibling).is<string>(true);

// @ts-expect-error: no type can be read from a function at run time
option({ defaultFrom: () => 1 });
// @ts-expect-error: only a default of null gives a flag its third state
flag({ defaultFrom: () => null });

export class Computed {
  @Option({ defaultFrom: () => 4 }) static jobs = 1;
  @Option({ defaultFrom: () => `${Computed.jobs}` }) static sibling = '';
  @Option({ defaultFrom: () => Computed.jobs * 2 }) static twice = 1;
  @Option({ type: String, defaultFrom: async () => maybe }) static unsure = '';
  @Option({ type: choice(['low', 'high']), defaultFrom: () => 'low' }) static level?: 'low' | 'high';
  @Option({ type: choice(['low', 'high']), multiple: true, defaultFrom: async () => ['low'] })
  static levels: ('low' | 'high')[] = [];
  @Option({ type: integer(), validate: (value) => value.toFixed(), defaultFrom: () => 1 }) static checked = 0;
  @Option({ negatable: true, defaultFrom: () => false }) static off: string | false = 'a';
  @Option({ type: choice(['low', 'high']), defaultFrom: async () => 'low' as const }) static late?: 'low' | 'high';
  @Positional({ defaultFrom: () => '.' }) static file = '';
  @Flag({ defaultFrom: () => true }) static color = false;
  @Flag({ defaultFrom: () => null }) static third: boolean | null = null;
}
