import {
  ANY,
  ARRAY,
  BOOLEAN,
  FUNCTION,
  NUMBER,
  OBJECT,
  type Shape,
  STRING,
  STRING_OR_FALSE,
  STRINGS,
  VARIABLES,
  WHEN,
} from '../../model/errors/shape';
import type { CommonSpec, NamedValueSpec, NameSpec, PlaceSpec, Spec, SwitchSpec, ValueSpec } from '../../records/spec';

const COMMON: Shape<CommonSpec & Pick<Spec, 'default'>> = {
  help: STRING,
  default: ANY,
  required: ['boolean', "'sometimes'"],
  hidden: BOOLEAN,
  dependsOn: ARRAY,
  conflictsWith: ARRAY,
  subsets: ARRAY,
  exactlyOneOf: STRINGS,
  atMostOneOf: STRINGS,
  atLeastOneOf: STRINGS,
  allOrNoneOf: STRINGS,
  onParse: FUNCTION,
  validate: FUNCTION,
  validateWhen: WHEN,
  action: FUNCTION,
  actionWhen: WHEN,
  order: OBJECT,
  env: VARIABLES,
  secret: BOOLEAN,
  deprecated: STRING,
  shadows: BOOLEAN,
  advanced: BOOLEAN,
  defaultFrom: FUNCTION,
  defaultText: STRING,
};
const NAMED: Shape<NameSpec> = { short: STRING, long: STRING_OR_FALSE, aliases: ARRAY, formerly: ARRAY };
const VALUED: Shape<ValueSpec> = { type: ANY, multiple: BOOLEAN, valueName: STRING, complete: FUNCTION };

const SWITCH: Shape<SwitchSpec> = { ...NAMED, count: BOOLEAN, negatable: BOOLEAN };
const NAMED_VALUE: Shape<NamedValueSpec> = {
  ...NAMED,
  lastWins: BOOLEAN,
  implicitValue: ANY,
  negatable: BOOLEAN,
  variadic: ['boolean', 'object'],
  load: FUNCTION,
};
const PLACE: Shape<PlaceSpec> = { index: NUMBER, takes: ["'after-dashes'", "'remainder'"] };

/** What the spec of each kind of argument may hold. */
export const SHAPES = {
  flag: { ...COMMON, ...SWITCH },
  option: { ...COMMON, ...VALUED, ...NAMED_VALUE },
  positional: { ...COMMON, ...VALUED, ...PLACE },
};
