import { defaultOf } from '../declare/define';
import {
  ANY,
  ARRAY,
  BOOLEAN,
  FUNCTION,
  misfits,
  NUMBER,
  OBJECT,
  type Shape,
  STRING,
  STRING_OR_FALSE,
  STRINGS,
  WHEN,
} from '../declare/shape';
import { describeDeclaration } from '../declare/site';
import type { Kind, Spec } from '../declare/spec';
import type { FieldDeclaration, Group } from '../declare/state';
import { booleanType, countType } from '../types/boolean';
import { stringType, toConverter, typeOfValue } from '../types/convert';
import { complain, type Draft } from './draft';
import type { Argument, Command, Links } from './model';
import { kebabCase, withPrefix } from './names';

const COMMON: Shape = {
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
  env: STRING_OR_FALSE,
  secret: BOOLEAN,
  deprecated: STRING,
};
const NAMED: Shape = { short: STRING, long: STRING_OR_FALSE, aliases: ARRAY };
const VALUED: Shape = { type: ANY, multiple: BOOLEAN, valueName: STRING, complete: FUNCTION };
const SHAPES: Record<Kind, Shape> = {
  flag: { ...COMMON, ...NAMED, count: BOOLEAN, negatable: BOOLEAN },
  option: { ...COMMON, ...NAMED, ...VALUED, lastWins: BOOLEAN, implicitValue: ANY },
  positional: { ...COMMON, ...VALUED, index: NUMBER },
};

const NO_NAMES: readonly string[] = [];

export function createLinks(): Links {
  return {
    dependsOn: [],
    conflictsWith: [],
    rivals: new Map(),
    subsets: [],
    sets: [],
    validate: [],
    action: [],
    needed: false,
  };
}

const NO_LINKS = createLinks();

/** The argument's own links, to add to. */
export function linksOf(argument: Argument): Links {
  if (argument.links === NO_LINKS) argument.links = createLinks();
  return argument.links;
}

/** What can be trusted of a spec with misfits, so that they cause no further problems. */
function salvage(spec: Spec, shape: Shape): Spec {
  return Object.fromEntries(Object.entries(spec).filter(([name, value]) => !misfits({ [name]: value }, shape)));
}

export function createArgument(draft: Draft, declaration: FieldDeclaration, group: Group, command: Command): Argument {
  const { kind, field, target, initial } = declaration;
  const problem = misfits(declaration.spec, SHAPES[kind]);
  if (problem)
    complain(draft, `in the spec of a ${kind}: ${problem}`, [describeDeclaration(group.className, declaration)]);
  const spec = problem ? salvage(declaration.spec, SHAPES[kind]) : declaration.spec;
  const id = withPrefix(group.options.prefix, typeof spec.long === 'string' ? spec.long : kebabCase(field));
  return {
    id,
    declaredId: id,
    slot: -1,
    kind,
    spec,
    declaration,
    group,
    command,
    target,
    field,
    long: kind === 'positional' || spec.long === false ? undefined : id,
    short: spec.short,
    negations: NO_NAMES,
    help: spec.help,
    hidden: !!spec.hidden,
    excluded: false,
    secret: !!spec.secret,
    initial,
    type: stringType,
    collects: false,
    env: spec.env || undefined,
    links: NO_LINKS,
  };
}

/** Settles the type of an option or a positional. Returns what is wrong, if anything. */
function settleValueType(argument: Argument): string | undefined {
  const { spec, declaration, initial } = argument;
  const sample = spec.multiple && Array.isArray(declaration.initial) ? declaration.initial[0] : declaration.initial;
  const given = spec.type ?? (spec.multiple ? undefined : declaration.annotation) ?? typeOfValue(sample);
  const type = toConverter(given);
  if (!type) {
    return given
      ? "'type' is not a type: use String, integer(), date(), url(), list(), a function or a Standard Schema"
      : `its type is unknown: give it a 'type'${Array.isArray(sample) ? ", and 'multiple' or list() for an array" : ''}`;
  }
  argument.type = type;
  argument.collects = !!spec.multiple || (!!type.collection && !spec.lastWins);
  if (spec.multiple && spec.lastWins) return "'multiple' and 'lastWins' exclude each other";
  return spec.multiple && !Array.isArray(initial) ? "with 'multiple', the default must be an array" : undefined;
}

function settleFlagType(argument: Argument): string | undefined {
  const { count } = argument.spec;
  const expected = count ? 'number' : 'boolean';
  argument.type = count ? countType : booleanType;
  argument.collects = !!count;
  return typeof argument.initial === expected
    ? undefined
    : `the default of a flag with${count ? '' : 'out'} 'count' must be a ${expected}`;
}

/** Settles what `adjust` may have changed: the default, the type and the variable. */
export function settle(draft: Draft, argument: Argument): void {
  const { kind, spec, group } = argument;
  const { envPrefix } = draft.settings;
  argument.initial = defaultOf(kind, spec, argument.initial);
  const problem = kind === 'flag' ? settleFlagType(argument) : settleValueType(argument);
  if (problem) complain(draft, `'${argument.id}': ${problem}`, [argument]);
  if (envPrefix && spec.env === undefined && kind !== 'positional' && !group.builtin) {
    argument.env = `${envPrefix.replace(/_$/, '')}_${argument.id.toUpperCase().replace(/[-.]/g, '_')}`;
  }
}
