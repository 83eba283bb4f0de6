// The spec fields that widen a field's type, or that need another field.
import {
  Action,
  adjust,
  Command,
  choice,
  command,
  define,
  Flag,
  flag,
  integer,
  list,
  Option,
  option,
  Positional,
  pairs,
  positional,
  ref,
  Validate,
} from 'argloom';
import { typeOf } from './same';

declare const either: boolean;
declare const perhaps: boolean | null;
declare const parsed: ReturnType<typeof JSON.parse>;
const orOff = (text: string) => text !== 'off' && text;

const values = define({
  config: option({ default: 'a.json', negatable: true }),
  maybe: option({ type: integer(), negatable: true }),
  off: option({ type: String, negatable: true, default: false }),
  eitherOff: option({ default: 1, negatable: either }),
  eitherDefault: option({ type: String, negatable: true, default: either && 'a' }),
  neverOff: option({ default: 1, negatable: false }),
  many: option({ type: String, multiple: true, negatable: true, default: false }),
  listed: option({ type: list(integer()), negatable: true }),
  map: option({ type: pairs(), negatable: true }),
  open: option({ type: String, implicitValue: true }),
  guessed: option({ default: 1, implicitValue: true }),
  opened: option({ type: String, implicitValue: true, default: true }),
  both: option({ type: choice(['a', 'b']), implicitValue: true, negatable: true, default: false }),
  each: option({ type: integer(), multiple: true, implicitValue: true }),
  whole: option({ type: list(), implicitValue: true }),
  ofType: option({ type: list(choice(['a', 'b'])), implicitValue: ['a'] }),
  ownFalse: option({ type: orOff, implicitValue: false }),
  yesNo: option({ default: false, implicitValue: true }),
  untold: option({ default: 'a', implicitValue: parsed }),
  color: flag({ default: null }),
  perhapsColor: flag({ default: perhaps }),
  untoldFlag: flag({ default: parsed }),
  negatableFlag: flag({ negatable: true, shadows: true }),
  point: option({ type: Number, multiple: true, variadic: { min: 2, max: 2 } }),
  single: option({ default: 1, variadic: false }),
  words: positional({ type: String, multiple: true, takes: 'remainder' }),
});

typeOf(values.config).is<string | false>(true);
typeOf(values.maybe).is<number | false | undefined>(true);
typeOf(values.off).is<string | false>(true);
typeOf(values.eitherOff).is<number | false>(true);
typeOf(values.eitherDefault).is<string | false>(true);
typeOf(values.neverOff).is<number>(true);
typeOf(values.many).is<string[] | false>(true);
typeOf(values.listed).is<number[] | false>(true);
typeOf(values.map).is<Map<string, string> | false>(true);
typeOf(values.open).is<string | true | undefined>(true);
typeOf(values.guessed).is<number | true>(true);
typeOf(values.opened).is<string | true>(true);
typeOf(values.both).is<'a' | 'b' | boolean>(true);
typeOf(values.each).is<(number | true)[]>(true);
typeOf(values.whole).is<string[] | true>(true);
typeOf(values.ofType).is<('a' | 'b')[]>(true);
typeOf(values.ownFalse).is<string | false | undefined>(true);
typeOf(values.yesNo).is<boolean>(true);
typeOf(values.untold).is<string>(true);
typeOf(values.color).is<boolean | null>(true);
typeOf(values.perhapsColor).is<boolean | null>(true);
typeOf(values.untoldFlag).is<boolean>(true);
typeOf(values.negatableFlag).is<boolean>(true);
typeOf(values.point).is<number[]>(true);
typeOf(values.words).is<string[]>(true);

option({
  type: integer(),
  onParse: (value) => typeOf(value).is<number | true>(true),
  validate: (value) => typeOf(value).is<number | true>(true),
  action: (value) => typeOf(value).is<number | boolean | undefined>(true),
  actionWhen: 'always',
  negatable: true,
  implicitValue: true,
});
option({
  default: 'a',
  negatable: true,
  validateWhen: 'unset',
  validate: (value) => typeOf(value).is<string | false>(true),
});
flag({
  default: null,
  onParse: (value) => typeOf(value).is<boolean>(true),
  validate: (value) => typeOf(value).is<boolean>(true),
  actionWhen: 'unset',
  action: (value) => typeOf(value).is<boolean | null>(true),
});
flag({ actionWhen: 'always', action: (value) => typeOf(value).is<boolean>(true) });
flag({ dependsOn: [{ arg: 'a', ifValue: 'true', hasValue: ['x', 'y'] }] });
adjust(ref(values, 'config'), { default: false });
adjust(ref(values, 'color'), { default: null });
command({ name: 'dev', default: true, unknownOptions: 'keep', examples: ['dev'] });

// @ts-expect-error: false needs negatable
option({ type: String, default: false });
// @ts-expect-error: false says nothing of the value's type
option({ negatable: true, default: false });
// @ts-expect-error: only true fits every type
option({ type: String, implicitValue: false });
// @ts-expect-error: a count has no third state
flag({ count: true, default: null });
// @ts-expect-error: a positional has no name to negate
positional({ type: String, negatable: true });
// @ts-expect-error: no such place
positional({ type: String, multiple: true, takes: 'rest' });
// @ts-expect-error: values are texts
flag({ dependsOn: [{ arg: 'port', hasValue: 443 }] });
// @ts-expect-error: its type has no third state
adjust(ref(values, 'negatableFlag'), { default: null });
// @ts-expect-error: it is not negatable
adjust(ref(values, 'neverOff'), { default: false });

@Command({
  name: 'serve',
  default: true,
  stopAtOperand: true,
  description: 'D',
  examples: 'E',
  footer: 'F',
  deprecated: 'no',
})
export class Serve {
  @Option({ negatable: true }) static config: string | false = 'a.json';
  @Option({ negatable: true, multiple: true }) plugins: string[] | false = ['a'];
  @Option({ negatable: true, type: list() }) tags: readonly string[] | false = false;
  @Option({ implicitValue: true }) port: number | true = 1;
  @Option({ implicitValue: true }) yesNo = false;
  @Option({ implicitValue: true, action: () => {} }) acted: number | true = 1;
  @Option({ implicitValue: true, validate: (value) => typeOf(value).is<boolean>(true) }) yesNoInferred = false;
  @Option({ implicitValue: true, validate: (_value: boolean) => {} }) yesNoAnnotated = false;
  @Option({ implicitValue: true, negatable: true }) both: string | boolean = 'a';
  @Option({ implicitValue: true, multiple: true }) each: (string | true)[] = ['a'];
  @Option({ implicitValue: true, type: String }) open: string | boolean = false;
  @Option({ implicitValue: true, validate: (_value: string | true) => {} }) checked: string | true = 'a';
  @Option({ negatable: true, validate: (_value: string) => {} }) whileSet: string | false = 'a';
  @Option({
    type: integer(),
    validate: (value) => typeOf(value).is<number | true>(true),
    action: (value) => typeOf(value).is<number | boolean | undefined>(true),
    actionWhen: 'always',
    negatable: true,
    implicitValue: true,
  })
  inferred?: number | boolean;
  @Option({ type: String, multiple: true, variadic: true, shadows: true }) files: string[] = [];
  @Positional({ type: String, multiple: true, takes: 'after-dashes' }) paths: string[] = [];
  @Flag({ actionWhen: 'always', action: (_value: boolean | null) => {} }) static color: boolean | null = null;

  @Action(ref(() => Serve, 'config')) load(_file: string) {}
  @Validate(ref(() => Serve, 'color')) paint(_color: boolean) {}
}

export class Narrow {
  // @ts-expect-error: it may be false
  @Option({ negatable: true }) a = 'a.json';
  // @ts-expect-error: the same with a type
  @Option({ negatable: true, type: list() }) b: string[] = [];
  // @ts-expect-error: it may be true
  @Option({ implicitValue: true }) c = 'a';
  // @ts-expect-error: each item may be true
  @Option({ implicitValue: true, type: String, multiple: true }) d: string[] | true = [];
  // @ts-expect-error: the initial value would make it a boolean option
  @Option({ implicitValue: true }) e: string | boolean = false;
  // @ts-expect-error: the validator may get true
  @Option({ implicitValue: true, validate: (_value: string) => {} }) f: string | true = 'a';
  // @ts-expect-error: without an annotation, the validator was told of a boolean
  @Option({ implicitValue: true, validate: (_value) => {} }) untold: string | true = 'a';
  // @ts-expect-error: the action may get false
  @Option({ negatable: true, actionWhen: 'always', action: (_value?: string) => {} }) g: string | false = 'a';
  // @ts-expect-error: the same in a method
  @Action(
    ref(() => Serve, 'config'),
    { when: 'always' },
  )
  h(_file: string) {}
  // @ts-expect-error: the flag may be in its third state
  @Action(
    ref(() => Serve, 'color'),
    { when: 'unset' },
  )
  i(_color: boolean) {}
}
