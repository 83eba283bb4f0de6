import { addTo, type Message, quote, suggestion, sayOfValue as tell } from '@argloom/base';
import type { Converter, ValueType } from '../../records/value-type';
import { refuse, SchemaError } from '../errors/errors';
import { checkOptions, type Shape, STRING } from '../errors/shape';

/** What a `choice` can give. */
type Choice = string | number;

/** A choice with a text for help, manuals, completion and the config schema. */
interface Described<T> {
  /** The choice. */
  readonly value: T;
  /** What it means. */
  readonly help?: string | undefined;
}

type Choices = readonly (Choice | Described<Choice>)[] | Readonly<Record<string, Choice>>;

const DESCRIBED: Shape<Described<Choice>> = { value: ['string', 'number'], help: STRING };

function wordsAndValues(choices: Choices, helps: Map<string, string>): [string, Choice][] {
  if (Array.isArray(choices))
    return choices.map((one) => {
      if (typeof one !== 'object' || !one) return [String(one), one];
      checkOptions<Described<Choice>>('choice', one, DESCRIBED);
      if (one.value === undefined) throw new SchemaError(["choice(): a described choice needs a 'value'"]);
      if (one.help) helps.set(String(one.value), one.help);
      return [String(one.value), one.value];
    });
  const members = choices as Readonly<Record<string, Choice>>;
  return Object.entries(members).flatMap(([key, value]): [string, Choice][] => {
    if (typeof value !== 'string') return [[key, value]];
    const isReverseMapping = members[value] === Number(key);
    return isReverseMapping ? [] : [[value, value]];
  });
}

/** One of the listed values: an exact match, else the one match that ignores case. */
export function choice<const T extends Choice>(choices: readonly T[]): ValueType<T>;
/** The same, where `{ value, help }` in place of a value describes it in help, manuals, completion and the config schema. */
export function choice<const T extends Choice | Described<Choice>>(
  choices: readonly T[],
): ValueType<T extends Described<infer Value> ? Value : T>;
/** A member of an enum: typed by its value in a string enum, and by its name in a numeric one. */
export function choice<const E extends Readonly<Record<string, Choice>>>(choices: E): ValueType<E[keyof E]>;
export function choice(choices: Choices): ValueType<Choice> {
  const helps = new Map<string, string>();
  const values = new Map(typeof choices === 'object' ? wordsAndValues(choices, helps) : []);
  const words = [...values.keys()];
  if (!words.length) throw new SchemaError(['choice() needs an array or an enum with at least one member']);
  const byLowerCase = new Map<string, string[]>();
  for (const word of words) addTo(byLowerCase, word.toLowerCase(), word);
  const hasNumbers = words.some((word) => values.get(word) !== word);
  let reason: Message | undefined;
  const converter: Converter<Choice> = {
    info: {
      name: 'choice',
      choices: words,
      ...(helps.size > 0 && { descriptions: words.map((word) => helps.get(word) ?? '') }),
      ...(hasNumbers && { values: [...values.values()] }),
    },
    parse(text) {
      if (values.has(text)) return values.get(text) as Choice;
      const [match, other] = byLowerCase.get(text.toLowerCase()) ?? [];
      if (match !== undefined && other === undefined) return values.get(match) as Choice;
      reason ??= tell('notChoice', { choices: words.map(quote) });
      return refuse(reason, () => (match ? undefined : suggestion(text, words)));
    },
    format: (value) => words.find((word) => values.get(word) === value) ?? String(value),
  };
  return converter;
}
