import { choice, define, integer, json, list, Option, option } from 'argloom';
import { z } from 'zod';
import { typeOf } from './same';

const link = z.object({ title: z.string() });
const byName = (name: string) => name;

const values = define({
  anything: option({ type: json() }),
  link: option({ type: json(link), required: true }),
  links: option({ type: json(link), multiple: true }),
  urls: option({ type: list(), variadic: true }),
  plugins: option({ type: list(), load: (name) => typeOf(name).is<string>(true) }),
  theme: option({ type: choice(['dark', 'light']), load: (name) => typeOf(name).is<'dark' | 'light'>(true) }),
  // @ts-expect-error: a number names no module
  port: option({ type: integer(), load: byName }),
  // @ts-expect-error: one text cannot hold several words
  name: option({ type: String, variadic: true }),
});

typeOf(values.anything).is<unknown>(true);
typeOf(values.link).is<{ title: string }>(true);
typeOf(values.links).is<{ title: string }[]>(true);
typeOf(values.urls).is<string[]>(true);

export class Site {
  @Option({ type: json() }) static anything: unknown;
  @Option({ type: json(link) }) static link = { title: 'Home' };
  @Option({ type: String, multiple: true, load: byName }) static plugin: string[] = [];
  @Option({ multiple: true, load: byName }) static preset = ['base'];
  // @ts-expect-error: without a schema, nothing says that the value is a link
  @Option({ type: json() }) static unchecked = { title: 'Home' };
}
