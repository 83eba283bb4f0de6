import { readText } from '@argloom/config/read-text';
import { quote, type SchemaInfo, UsageError } from 'argloom';

/** What a value has to look like: a `typeof` name, a test, a list of one shape, or the shapes of an object's fields. */
type Shape = string | ((value: unknown) => boolean) | readonly [Shape] | { readonly [field: string]: Shape };

const oneOf =
  (...allowed: unknown[]) =>
  (value: unknown) =>
    allowed.includes(value);

const isTraits = (value: unknown) =>
  typeof value === 'object' &&
  !!value &&
  !Array.isArray(value) &&
  Object.values(value).every((one) => ['string', 'boolean'].includes(typeof one));

const RELATIONS: Shape = [{ arg: 'string', when: 'string', 'ifValue?': ['string'], 'hasValue?': ['string'] }];

const POLICIES = {
  'extraOperands?': oneOf('error', 'warn', 'keep', 'ignore'),
  'unknownOptions?': oneOf('error', 'keep'),
  'stopAtOperand?': 'boolean',
  'abbreviations?': 'boolean',
  'optionAsValue?': oneOf('warn', 'error', 'allow'),
};

/** The part of format 1 that `diff` relies on. A field that ends in `?` may be absent. */
const FORMAT_1: Shape = {
  name: 'string',
  ...POLICIES,
  'nearMisses?': oneOf('warn', 'error', 'allow'),
  'syntax?': isTraits,
  commands: [
    {
      name: 'string',
      aliases: ['string'],
      runnable: 'boolean',
      loaded: 'boolean',
      'default?': 'boolean',
      'deprecated?': 'string',
      'policies?': POLICIES,
    },
  ],
  arguments: [
    {
      key: 'string',
      id: 'string',
      kind: oneOf('flag', 'option', 'positional'),
      command: 'string',
      label: 'string',
      names: ['string'],
      negations: ['string'],
      type: { name: 'string', 'choices?': ['string'], 'item?': { name: 'string', 'choices?': ['string'] } },
      'placeholder?': 'string',
      'env?': 'string',
      'default?': 'string',
      'defaultValue?': 'string',
      'defaultText?': 'string',
      'computedDefault?': 'boolean',
      'twins?': ['string'],
      'implicitValue?': 'string',
      'variadic?': { min: 'number', 'max?': 'number' },
      'takes?': oneOf('after-dashes', 'remainder'),
      'threeStates?': 'boolean',
      'shadows?': 'boolean',
      dependsOn: RELATIONS,
      conflictsWith: RELATIONS,
      subsets: [{ arg: 'string', 'value?': 'string' }],
      sets: [{ rule: 'string', tag: 'string' }],
    },
  ],
};

/** The path of the first value that does not fit. */
function misfit(value: unknown, shape: Shape, path: string): string | undefined {
  if (typeof shape === 'string') return typeof value === shape ? undefined : path;
  if (typeof shape === 'function') return shape(value) ? undefined : path;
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
