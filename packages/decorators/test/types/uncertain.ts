// What a spec knows only at run time must widen the field's type.
import { choice, define, Flag, flag, integer, list, Option, option, positional } from 'argloom';
import { typeOf } from './same';

declare const text: string | undefined;
declare const mode: 'a' | undefined;
declare const texts: string[] | undefined;
declare const either: boolean;
declare const perhaps: true | undefined;

const values = define({
  typed: option({ type: String, default: process.env.X }),
  untyped: option({ default: text }),
  operand: positional({ type: String, default: text }),
  chosen: option({ type: choice(['a', 'b']), default: mode }),
  absent: option({ type: String, default: undefined }),
  spread: option({ type: integer(), ...(either ? { default: 1 } : {}) }),
  spreadNeeded: option({ type: integer(), ...(either && { required: true as const }) }),
  fallback: option({ type: String, default: text ?? 'x' }),
  many: option({ type: String, multiple: true, default: texts }),
  listed: option({ type: list(), default: texts }),
  needed: option({ type: String, default: text, required: true }),
  eitherNeeded: option({ type: String, required: either }),
  perhapsNeeded: option({ type: String, required: perhaps }),
  eitherMany: option({ type: String, multiple: either }),
  perhapsMany: positional({ type: String, multiple: perhaps }),
  on: flag({ default: perhaps }),
  perhapsCounted: flag({ count: perhaps }),
});

typeOf(values.typed).is<string | undefined>(true);
typeOf(values.untyped).is<string | undefined>(true);
typeOf(values.operand).is<string | undefined>(true);
typeOf(values.chosen).is<'a' | 'b' | undefined>(true);
typeOf(values.absent).is<string | undefined>(true);
typeOf(values.spread).is<number | undefined>(true);
typeOf(values.spreadNeeded).is<number | undefined>(true);
typeOf(values.fallback).is<string>(true);
typeOf(values.many).is<string[]>(true);
typeOf(values.listed).is<string[]>(true);
typeOf(values.needed).is<string>(true);
typeOf(values.eitherNeeded).is<string | undefined>(true);
typeOf(values.perhapsNeeded).is<string | undefined>(true);
typeOf(values.eitherMany).is<string | string[] | undefined>(true);
typeOf(values.perhapsMany).is<string | string[] | undefined>(true);
typeOf(values.on).is<boolean>(true);
typeOf(values.perhapsCounted).is<boolean | number>(true);

option({
  type: String,
  default: text,
  validate: (value) => typeOf(value).is<string>(true),
  actionWhen: 'always',
  action: (value) => typeOf(value).is<string | undefined>(true),
});

export class Uncertain {
  // @ts-expect-error: it may be one text
  @Option({ type: String, multiple: perhaps }) a: string[] = [];
  // @ts-expect-error: it may be a boolean
  @Flag({ count: perhaps }) b = 0;
}
