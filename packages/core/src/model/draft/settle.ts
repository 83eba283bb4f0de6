import type { Argument } from '../../records/schema';
import type { Arity } from '../../records/spec';
import type { Draft } from '../../records/state';
import type { Converter } from '../../records/value-type';
import { misfits, NUMBER, type Shape } from '../errors/shape';
import { variableFor } from '../schema/names';
import { traitOf } from '../schema/policies';
import { arityOf } from '../schema/spec-rules';
import { defaultOf } from '../state/fields';
import { booleanType, countType } from '../types/boolean';
import { isEffectSchema, stringType, toConverter, typeOfValue } from '../types/convert';
import { withOctal } from '../types/fitted';
import { complain } from './complain';

const ARITY: Shape<Arity> = { min: NUMBER, max: NUMBER };

/** The type of an option or a positional whose spec names none. */
function impliedType({ spec, declaration }: Argument): unknown {
  const { initial, annotation } = declaration;
  // Where `false` stands for the option turned off, it says nothing of the value's type.
  if (spec.negatable && initial === false) return annotation;
  return spec.multiple
    ? typeOfValue(Array.isArray(initial) ? initial[0] : initial)
    : (annotation ?? typeOfValue(initial));
}

/** The type that a declaration names or implies, or `undefined` if it has none. */
export function converterOf(argument: Argument): Converter | undefined {
  const { kind, spec } = argument;
  if (kind === 'flag') return spec.count ? countType : booleanType;
  return toConverter(spec.type ?? impliedType(argument));
}

function missingTypeProblem({ spec, initial }: Argument): string {
  if (isEffectSchema(spec.type)) return "'type' is an Effect schema: convert it with Schema.standardSchemaV1()";
  if (spec.type)
    return "'type' is not a type: use String, integer(), date(), url(), list(), a function or a Standard Schema";
  const forArray = !spec.multiple && Array.isArray(initial) ? ", and 'multiple' or list() for an array" : '';
  return `its type is unknown: give it a 'type'${forArray}`;
}

/** What is wrong with a default, given what the field is to hold. */
function defaultProblem({ kind, spec, initial }: Argument): string | undefined {
  if (kind === 'flag' && spec.count)
    return typeof initial === 'number' ? undefined : "the default of a flag with 'count' must be a number";
  if (kind === 'flag' && typeof initial !== 'boolean' && initial !== null)
    return "the default of a flag without 'count' must be a boolean, or null";
  if (!spec.multiple) return undefined;
  if (spec.lastWins) return "'multiple' and 'lastWins' exclude each other";
  const isTurnedOff = spec.negatable && initial === false;
  return Array.isArray(initial) || isTurnedOff ? undefined : "with 'multiple', the default must be an array";
}

function manyWordsProblem({ spec, type, collects }: Argument): string | undefined {
  const { min, max } = arityOf(spec);
  if (!spec.multiple && spec.takes) return "'takes' needs 'multiple'";
  if (!spec.multiple && !(type.info.separator && collects))
    return "'variadic' needs 'multiple', or a list() without 'lastWins'";
  const isSound = Number.isInteger(min) && min >= 0 && max >= Math.max(min, 1) && Math.floor(max) === max;
  const misfit = typeof spec.variadic === 'object' ? misfits(spec.variadic, ARITY) : undefined;
  return (
    misfit ?? (isSound ? undefined : "'variadic' needs whole numbers: a 'min' from 0, and a 'max' from 1 and no less")
  );
}

function settleVariables(draft: Draft, argument: Argument): void {
  const { envPrefix } = draft.settings;
  const { id, kind, spec, group } = argument;
  const { env = envPrefix && kind !== 'positional' && !group.builtin && variableFor(envPrefix, id) } = spec;
  if (!env) return;
  const variables = typeof env === 'string' ? [env] : env;
  if (variables.length && variables.every((name) => name && typeof name === 'string')) {
    argument.variables = variables;
    argument.env = variables[0];
  } else complain(draft, `'${id}': 'env' must hold at least one name, and only names`, [argument]);
}

/** Settles what `adjust` may have changed: the default, the type and the variable. */
export function settle(draft: Draft, argument: Argument): void {
  const { kind, spec } = argument;
  const { count, multiple, lastWins } = spec;
  const type = converterOf(argument);
  argument.initial = defaultOf(kind, spec, argument.initial);
  argument.type = type ?? stringType;
  if (type && traitOf(draft, 'octal')) argument.type = withOctal(type);
  argument.collects = !!(count || multiple || (type?.collection && !lastWins));
  const typeProblem = type ? defaultProblem(argument) : missingTypeProblem(argument);
  if (typeProblem) complain(draft, `'${argument.id}': ${typeProblem}`, [argument]);
  const wordsProblem = (spec.variadic || spec.takes) && manyWordsProblem(argument);
  if (wordsProblem) complain(draft, `'${argument.id}': ${wordsProblem}`, [argument]);
  settleVariables(draft, argument);
}
