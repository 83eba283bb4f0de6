// What a launcher stores of an argument. Defaults, callbacks and the places of declarations stay behind.
import type { Voice } from '@argloom/base';
import { type Argument, helpOf, keyOf, type Links, type Schema, type Spec } from '@argloom/core/scanning';
import type { ArgumentInfo, TypeInfo } from 'argloom';
import { AFTER_SCAN, type Copy, copy, finite, IN_HELP, ifAny, ifTrue, rebuilt, type Table } from './table';

const SETTLED = "the build has settled it into one of the argument's own fields";
const LINKED = 'the build has resolved it into the links';
const IN_CONVERSION = 'only converting a value needs it, and a launcher converts none';
const IN_BUILD = 'only the build and refs need it';
const IN_FILLING = 'a launcher fills no field';

export const SPEC = {
  multiple: ({ multiple }) => multiple,
  takes: ({ takes }) => takes,
  variadic: ({ variadic }) => (typeof variadic === 'object' ? { ...variadic, max: finite(variadic.max) } : variadic),
  negatable: ({ negatable }) => negatable,
  required: ({ required }) => required,
  // Any other implicit value may be a secret. The scan asks only whether the text `true` stands for the bare name.
  implicitValue: ({ implicitValue }) => ifTrue(implicitValue === true),
  onParse: ({ onParse }) => ifTrue(onParse),
  complete: ({ complete }) => ifTrue(complete),
  aliases: rebuilt('from the names'),
  load: ({ load }) => ifTrue(load),
  formerly: SETTLED,
  help: SETTLED,
  hidden: SETTLED,
  env: SETTLED,
  secret: SETTLED,
  short: SETTLED,
  long: SETTLED,
  count: SETTLED,
  type: SETTLED,
  default: SETTLED,
  index: "the build has settled it into the order of the command's positionals",
  shadows: "the build has settled it into the commands' names",
  order: 'the arguments are stored in help order',
  dependsOn: LINKED,
  conflictsWith: LINKED,
  subsets: LINKED,
  exactlyOneOf: LINKED,
  atMostOneOf: LINKED,
  atLeastOneOf: LINKED,
  allOrNoneOf: LINKED,
  advanced: IN_HELP,
  defaultText: IN_HELP,
  valueName: IN_HELP,
  lastWins: AFTER_SCAN,
  deprecated: AFTER_SCAN,
  defaultFrom: AFTER_SCAN,
  validate: AFTER_SCAN,
  validateWhen: AFTER_SCAN,
  action: AFTER_SCAN,
  actionWhen: AFTER_SCAN,
} satisfies Table<Spec>;

export const TYPE = {
  name: ({ name }) => name,
  choices: ({ choices }) => choices,
  descriptions: ({ descriptions }) => descriptions,
  kind: ({ kind }) => kind,
  home: ({ home }) => home,
  separator: ({ separator }) => separator,
  item: ({ item }): TypeInfo | undefined => item && recordType(item),
  min: IN_CONVERSION,
  max: IN_CONVERSION,
  radix: IN_CONVERSION,
  dash: IN_CONVERSION,
  values: 'Help and completion show the choices, and not what they give.',
  zone: IN_CONVERSION,
  isChecked: IN_CONVERSION,
} satisfies Table<TypeInfo>;

function recordType(type: TypeInfo): TypeInfo {
  return copy(type, TYPE);
}

/** A subset's value may be a secret. It is kept only where it can turn its argument off, which changes what Tab offers. */
function recordSubset({ other, value }: Links['subsets'][number]) {
  const isKept = value === undefined || other.kind === 'flag' || /^(true|false)$/.test(value);
  return { other: keyOf(other), value: isKept ? value : '' };
}

/** The values may be secrets, and a launcher has none to compare them with. It stores only which sides have some. */
function recordRelation({ other, when, isConflict, ifValue, hasValue }: Links['relations'][number]) {
  return { other: keyOf(other), when, isConflict, ifValue: ifTrue(ifValue), hasValue: ifTrue(hasValue) };
}

/** Other arguments are stored by key. */
export const LINKS = {
  relations: ({ relations }) => ifAny(relations.map(recordRelation)),
  rivals: ({ rivals }) => ifAny(Array.from(rivals, ([other, isEarly]) => ({ other: keyOf(other), isEarly }))),
  subsets: ({ subsets }) => ifAny(subsets.map(recordSubset)),
  sets: ({ sets }) => ifAny(sets.map(({ rule, tag }) => ({ rule, tag }))),
  isShared: IN_BUILD,
  barredBy: AFTER_SCAN,
  needed: AFTER_SCAN,
  validate: AFTER_SCAN,
  action: AFTER_SCAN,
} satisfies Table<Links>;

export const ARGUMENT = {
  id: ({ id }) => id,
  kind: ({ kind }) => kind,
  command: ({ command }) => command.name,
  help: ({ help }) => help,
  env: ({ env }) => env,
  variables: ({ variables }) => ifAny(variables),
  withheld: AFTER_SCAN,
  formerly: ({ formerly }) => ifAny(formerly),
  negations: ({ negations }) => ifAny(negations),
  hidden: ({ hidden }) => ifTrue(hidden),
  secret: ({ secret }) => ifTrue(secret),
  needsValue: ({ needsValue }) => ifTrue(needsValue),
  collects: ({ collects }) => ifTrue(collects),
  type: ({ type }) => recordType(type.info),
  spec: ({ spec }) => ifAny(copy(spec, SPEC)),
  links: ({ links }) => ifAny(copy(links, LINKS)),
  group: ({ group }) => ifAny({ builtin: ifTrue(group.builtin) }),
  long: rebuilt('from the names'),
  short: rebuilt('from the names'),
  slot: rebuilt('from its place among the stored arguments'),
  initial: "a default may be a secret or this machine's own, and it changes nothing in how a line is read",
  excluded: 'an excluded argument is not stored',
  declaredId: IN_BUILD,
  declaration: IN_BUILD,
  target: IN_FILLING,
  field: IN_FILLING,
  copies: IN_FILLING,
  twins: IN_FILLING,
} satisfies Table<Argument>;

const REQUESTS = ['helpFlag', 'helpAllFlag', 'versionFlag'] as const;

/** An argument's own fields, and the places where its command and the schema hold it. */
export interface RecordedArgument extends Copy<typeof ARGUMENT> {
  /** Every word that names it today, with dashes and with its group's prefix. */
  readonly names: readonly string[];
  /** A positional's place among its command's own. */
  readonly position: number | undefined;
  /** What it asks argloom for. */
  readonly asks: (typeof REQUESTS)[number] | undefined;
  /** Its choices are withheld, so only the program knows the candidates for its value. */
  readonly lacksChoices?: true;
}

export function recordArgument(schema: Schema, argument: Argument, info: ArgumentInfo, voice: Voice): RecordedArgument {
  const asks = REQUESTS.find((request) => schema[request] === argument);
  return {
    ...copy(argument, ARGUMENT),
    help: helpOf(argument, voice),
    names: info.names,
    position: info.position,
    asks,
  };
}
