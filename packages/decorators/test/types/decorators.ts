import {
  Action,
  Command,
  choice,
  Flag,
  Group,
  get,
  integer,
  list,
  Option,
  Positional,
  pairs,
  ref,
  Validate,
} from 'argloom';
import { typeOf } from './same';

enum Level {
  Low,
}

@Group({ title: 'Sound' })
export class Sound {
  @Flag() static on = false;
  @Flag({ count: true }) static loud = 0;
  @Flag({ dependsOn: [ref(() => Later, 'x')] }) maybeOn?: boolean;
  @Option() static port = 8080;
  @Option() static label?: string;
  @Option() static since?: Date;
  @Option({ multiple: true }) static sizes = [1];
  @Option({ validate: (value: number) => (value ? undefined : 'zero') }) static annotated = 1;
  @Option({ implicitValue: 'x' }) static implied = '';
  @Option({ type: integer(), validate: (value) => typeOf(value).is<number>(true) }) static n?: number;
  @Option({ type: choice(['a', 'b']) }) static mode: 'a' | 'b' = 'a';
  @Option({ type: choice(['a', 'b']) }) static wider = 'a';
  @Option({ type: choice(Level) }) static level: Level = Level.Low;
  @Option({ type: String, multiple: true }) static tags: readonly string[] = [];
  @Option({ type: list(integer()) }) ports: number[] = [];
  @Option({ type: pairs() }) map = new Map<string, string>();
  @Option({ type: (text) => text.length }) static custom?: number;
  @Option() private static hiddenAway = 1;
  @Positional({ type: String, required: true }) file!: string;

  @Validate('port') static check(port: number) {
    return port > Sound.hiddenAway ? undefined : 'too low';
  }
  @Action(ref(() => Sound, 'n')) static useN(_n: number) {}
  @Action(
    ref(() => Sound, 'n'),
    { when: 'always' },
  )
  async maybeN(_n: number | undefined) {}
  @Action('on') static nothing() {}
}

@Command({ name: 'later' })
export class Later {
  @Flag({ conflictsWith: [ref(() => Sound, 'maybeOn')] }) static x = false;
  run() {}
}

typeOf(get(Sound).ports).is<number[]>(true);

export class Mismatched {
  // @ts-expect-error: a flag is a boolean
  @Flag() static a = 'no';
  // @ts-expect-error: a number needs count
  @Flag() static b = 0;
  // @ts-expect-error: a count is a number
  @Flag({ count: true }) static c = false;
  // @ts-expect-error: an integer is no string
  @Option({ type: integer() }) static d = '1';
  // @ts-expect-error: the same on an instance
  @Option({ type: String }) e?: number;
  // @ts-expect-error: multiple gives an array
  @Option({ type: String, multiple: true }) static f = '';
  // @ts-expect-error: an array needs multiple
  @Option({ type: String }) static g: string[] = [];
  // @ts-expect-error: the same without a type
  @Option() static h = ['a'];
  // @ts-expect-error: multiple gives an array, without a type too
  @Option({ multiple: true }) static i = 'a';
  // @ts-expect-error: the field lacks one choice
  @Option({ type: choice(['a', 'b']) }) static j: 'a' = 'a';
  // @ts-expect-error: at run time this is any string
  @Option() static k: 'a' | 'b' = 'a';
  // @ts-expect-error: at run time this is any number
  @Option() static l: Level = Level.Low;
  // @ts-expect-error: a readonly field has a literal type
  @Option({ type: integer() }) static readonly m = 1;
  // @ts-expect-error: the validator expects another type
  @Option({ validate: (_value: string) => {} }) static n = 1;
  // @ts-expect-error: the initial value is the default
  @Option({ type: integer(), default: 1 }) static o = 1;
  // @ts-expect-error: a positional is checked too
  @Positional({ type: Number }) static p = '';
  // @ts-expect-error: no such field
  @Flag({ dependsOn: [ref(() => Sound, 'prot')] }) static q = false;
  // @ts-expect-error: the value is a number
  @Action(ref(() => Sound, 'port')) static r(_port: string) {}
  // @ts-expect-error: the value may be absent
  @Action(
    ref(() => Sound, 'n'),
    { when: 'unset' },
  )
  static s(_n: number) {}
  // @ts-expect-error: a validator returns a message, not a boolean
  @Validate('port') static t() {
    return false;
  }
}
