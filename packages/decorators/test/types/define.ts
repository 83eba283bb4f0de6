import {
  adjust,
  choice,
  createRegistry,
  date,
  define,
  flag,
  integer,
  isSet,
  list,
  option,
  pairs,
  positional,
  ref,
  url,
} from 'argloom';
import { type } from 'arktype';
import * as v from 'valibot';
import { z } from 'zod';
import { typeOf } from './same';

enum Level {
  Low,
  High,
}

const values = define({
  on: flag(),
  loud: flag({ count: true, default: 1 }),
  maybe: option({ type: String }),
  port: option({ type: integer(), default: 8080 }),
  guessed: option({ default: 1 }),
  guessedMany: option({ default: ['a'], multiple: true }),
  needed: option({ type: Number, required: true }),
  excusable: option({ type: Number, required: true, conflictsWith: ['on'] }),
  tagged: option({ type: Number, required: true, atMostOneOf: 'tag' }),
  sometimes: option({ type: BigInt, required: 'sometimes' }),
  mode: option({ type: choice(['a', 'b']), default: 'a', implicitValue: 'b' }),
  level: option({ type: choice(Level), default: Level.Low }),
  tags: option({ type: String, multiple: true }),
  none: option({ type: String, multiple: true, default: [] }),
  ports: option({ type: list(integer()), default: [1] }),
  names: option({ type: list() }),
  map: option({ type: pairs(Boolean) }),
  when: option({ type: date() }),
  custom: option({ type: (text) => ({ size: text.length }) }),
  later: option({ type: async (text) => text.length }),
  zod: option({ type: z.coerce.number(), default: 1 }),
  valibot: option({ type: v.picklist(['x', 'y']) }),
  ark: option({ type: type('string.numeric.parse') }),
  target: positional({ type: url(), required: true }),
  files: positional({ type: String, multiple: true }),
});

typeOf(values.on).is<boolean>(true);
typeOf(values.loud).is<number>(true);
typeOf(values.maybe).is<string | undefined>(true);
typeOf(values.port).is<number>(true);
typeOf(values.guessed).is<number>(true);
typeOf(values.guessedMany).is<string[]>(true);
typeOf(values.needed).is<number>(true);
typeOf(values.excusable).is<number | undefined>(true);
typeOf(values.tagged).is<number | undefined>(true);
typeOf(values.sometimes).is<bigint | undefined>(true);
typeOf(values.mode).is<'a' | 'b'>(true);
typeOf(values.level).is<Level>(true);
typeOf(values.tags).is<string[]>(true);
typeOf(values.none).is<string[]>(true);
typeOf(values.ports).is<number[]>(true);
typeOf(values.names).is<string[]>(true);
typeOf(values.map).is<Map<string, boolean>>(true);
typeOf(values.when).is<Date | undefined>(true);
typeOf(values.custom).is<{ size: number } | undefined>(true);
typeOf(values.later).is<number | undefined>(true);
typeOf(values.zod).is<number>(true);
typeOf(values.valibot).is<'x' | 'y' | undefined>(true);
typeOf(values.ark).is<number | undefined>(true);
typeOf(values.target).is<URL>(true);
typeOf(values.files).is<string[]>(true);
typeOf(createRegistry().define({ n: option({ default: 1n }) }).n).is<bigint>(true);
// @ts-expect-error: the check itself can fail
typeOf(values.port).is<string>(true);

option({
  type: integer(),
  multiple: true,
  onParse: (value) => typeOf(value).is<number>(true),
  validate: (value) => typeOf(value).is<number[]>(true),
});
option({
  type: (text) => text.length,
  validate: (value) => typeOf(value).is<number>(true),
  action: (value) => typeOf(value).is<number | undefined>(true),
  actionWhen: 'always',
});
option({ default: 'a', actionWhen: 'unset', action: (value) => typeOf(value).is<string>(true) });
flag({ count: true, action: (value) => typeOf(value).is<number>(true) });

// @ts-expect-error: nothing gives a type
option({ help: 'x' });
// @ts-expect-error: the default is of another type
option({ type: integer(), default: '1' });
// @ts-expect-error: the default is no choice
option({ type: choice(['a']), default: 'b' });
// @ts-expect-error: multiple needs an array
option({ type: String, multiple: true, default: 'a' });
// @ts-expect-error: an array needs multiple
option({ default: ['a'] });
// @ts-expect-error: the implicit value is of another type
option({ type: integer(), implicitValue: 'x' });
// @ts-expect-error: the type was not called
option({ type: integer });
// @ts-expect-error: a misspelt field
option({ type: String, dependOn: [] });
// @ts-expect-error: a validator returns a message, not a boolean
option({ type: Number, validate: (value) => value > 0 });
// @ts-expect-error: a count is a number
flag({ count: true, default: true });
// @ts-expect-error: a flag has no type
flag({ type: String });
// @ts-expect-error: a positional has no short name
positional({ type: String, short: 'x' });
// @ts-expect-error: no such phase
flag({ dependsOn: [{ arg: 'a', when: 'later' }] });

isSet(ref(() => values, 'port'));
adjust(ref(values, 'port'), { default: 1 });
adjust('port', { default: 1 });
// @ts-expect-error: no such field
ref(() => values, 'prot');
// @ts-expect-error: the default is of another type
adjust(ref(values, 'port'), { default: '1' });

const described = define({
  onError: option({ type: choice([{ value: 'halt', help: 'Stop at once' }, 'skip', { value: 3 }]), default: 'skip' }),
});
typeOf(described.onError).is<'halt' | 'skip' | 3>(true);
