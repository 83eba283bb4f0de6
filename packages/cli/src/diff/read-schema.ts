import { readText } from '@argloom/config/read-text';
import { quote, type SchemaInfo, UsageError } from 'argloom';

/** What a value has to look like: a `typeof` name, a list of one shape, or the shapes of an object's fields. */
type Shape = string | readonly [Shape] | { readonly [field: string]: Shape };

const RELATIONS: Shape = [{ arg: 'string', when: 'string' }];

/** The part of format 1 that every file has. A field that ends in `?` may be absent. */
const FORMAT_1: Shape = {
  name: 'string',
  commands: [{ name: 'string', aliases: ['string'], runnable: 'boolean', loaded: 'boolean' }],
  arguments: [
    {
      key: 'string',
      id: 'string',
      kind: 'string',
      command: 'string',
      label: 'string',
      names: ['string'],
      negations: ['string'],
      type: { name: 'string', 'choices?': ['string'], 'item?': { name: 'string', 'choices?': ['string'] } },
      dependsOn: RELATIONS,
      conflictsWith: RELATIONS,
      subsets: [{ arg: 'string' }],
      sets: [{ rule: 'string', tag: 'string' }],
    },
  ],
};

/** The path of the first value that does not fit. */
function misfit(value: unknown, shape: Shape, path: string): string | undefined {
  if (typeof shape === 'string') return typeof value === shape ? undefined : path;
  if (Array.isArray(shape)) {
    return Array.isArray(value)
      ? value.map((item, at) => misfit(item, shape[0], `${path}[${at}]`)).find(Boolean)
      : path;
  }
  if (typeof value !== 'object' || !value) return path;
  const inFields = Object.entries(shape).map(([name, inner]) => {
    const field = name.replace('?', '');
    const held = (value as Record<string, unknown>)[field];
    return field !== name && held === undefined ? undefined : misfit(held, inner, path ? `${path}.${field}` : field);
  });
  return inFields.find(Boolean);
}

/** Reads what `argloom docs --format json` or `schema()` wrote, however a shell's redirection encoded it. */
export function readSchema(file: string): SchemaInfo {
  const tip = "make one with 'argloom docs ENTRY --format json'";
  let data: { formatVersion?: unknown } | null;
  try {
    data = JSON.parse(readText(file));
  } catch (error) {
    throw new UsageError(`${quote(file)} cannot be read as JSON: ${(error as Error).message}`, { tip });
  }
  const version = data?.formatVersion;
  if (typeof version === 'number' && version > 1) {
    throw new UsageError(`${quote(file)} has formatVersion ${version}, and this argloom reads only 1`, {
      tip: 'update argloom',
    });
  }
  const wrong = version === 1 ? misfit(data, FORMAT_1, '') : 'formatVersion';
  if (wrong) throw new UsageError(`${quote(file)} is not a schema: '${wrong}' is missing or wrong`, { tip });
  return data as SchemaInfo;
}
