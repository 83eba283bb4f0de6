import { arityOf } from '../../features/relations/meaning';
import { complain } from '../../model/draft/complain';
import { createLinks } from '../../model/draft/links';
import { misfits } from '../../model/errors/shape';
import { describeDeclaration } from '../../model/errors/site';
import { ownNameOf, variablePrefix, withPrefix } from '../../model/schema/names';
import { defaultOf } from '../../model/state/defaults';
import { booleanType, countType } from '../../model/types/boolean';
import { isEffectSchema, stringType, toConverter, typeOfValue } from '../../model/types/convert';
import type { FieldDeclaration, Group } from '../../records/declarations';
import type { Argument, Command, Links } from '../../records/schema';
import type { Spec } from '../../records/spec';
import type { Draft } from '../../records/state';
import { ARITY, SHAPES } from './shapes';

const NO_LINKS = createLinks(true);

/** The argument's links, safe to add to: if it still has the shared empty record, it gets its own first. */
export function linksOf(argument: Argument): Links {
  if (argument.links.isShared) argument.links = createLinks(false);
  return argument.links;
}

/**
 * Reports a spec's unknown or mistyped fields. Returns the spec without them, so that they cause no further problems.
 */
function salvage(draft: Draft, declaration: FieldDeclaration, group: Group, problem: string): Spec {
  const { kind, spec } = declaration;
  complain(draft, `in the spec of a${kind === 'option' ? 'n' : ''} ${kind}: ${problem}`, [
    describeDeclaration(group.className, declaration),
  ]);
  return Object.fromEntries(Object.entries(spec).filter(([name, value]) => !misfits({ [name]: value }, SHAPES[kind])));
}

export function createArgument(draft: Draft, declaration: FieldDeclaration, group: Group, command: Command): Argument {
  const { kind, field, target, initial } = declaration;
  const problem = misfits(declaration.spec, SHAPES[kind]);
  const spec = problem ? salvage(draft, declaration, group, problem) : declaration.spec;
  const name = ownNameOf({ spec, field });
  const id = withPrefix(group.options.prefix, name);
  return {
    id,
    declaredId: withPrefix((group.original ?? group).options.prefix, name),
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
    negations: [],
    help: spec.help,
    hidden: group.hidden ?? !!spec.hidden,
    excluded: !!group.excluded,
    secret: !!spec.secret,
    initial,
    type: stringType,
    needsValue: kind === 'option' && spec.implicitValue === undefined && arityOf(spec).min > 0,
    collects: false,
    env: spec.env || undefined,
    links: NO_LINKS,
  };
}

/** The type of an option or a positional whose spec names none. */
function impliedType({ spec, declaration }: Argument): unknown {
  const { initial, annotation } = declaration;
  // Where `false` stands for the option turned off, it says nothing of the value's type.
  if (spec.negatable && initial === false) return annotation;
  return spec.multiple
    ? typeOfValue(Array.isArray(initial) ? initial[0] : initial)
    : (annotation ?? typeOfValue(initial));
}

function describeTypeProblem({ kind, spec, initial }: Argument, hasType: boolean): string {
  if (kind === 'flag')
    return `the default of a flag ${spec.count ? "with 'count' must be a number" : "without 'count' must be a boolean, or null"}`;
  if (hasType)
    return spec.lastWins
      ? "'multiple' and 'lastWins' exclude each other"
      : "with 'multiple', the default must be an array";
  if (isEffectSchema(spec.type)) return "'type' is an Effect schema: convert it with Schema.standardSchemaV1()";
  if (spec.type)
    return "'type' is not a type: use String, integer(), date(), url(), list(), a function or a Standard Schema";
  return `its type is unknown: give it a 'type'${!spec.multiple && Array.isArray(initial) ? ", and 'multiple' or list() for an array" : ''}`;
}

function manyWordsProblem(spec: Spec): string | undefined {
  const { min, max } = arityOf(spec);
  if (!spec.multiple) return `'${spec.takes ? 'takes' : 'variadic'}' needs 'multiple'`;
  const isSound = Number.isInteger(min) && min >= 0 && max >= Math.max(min, 1) && Math.floor(max) === max;
  const misfit = typeof spec.variadic === 'object' ? misfits(spec.variadic, ARITY) : undefined;
  return (
    misfit ?? (isSound ? undefined : "'variadic' needs whole numbers: a 'min' from 0, and a 'max' from 1 and no less")
  );
}

const variableFor = (prefix: string, id: string) => variablePrefix(prefix) + id.toUpperCase().replace(/[-.]/g, '_');

/** Settles what `adjust` may have changed: the default, the type and the variable. */
export function settle(draft: Draft, argument: Argument): void {
  const { kind, spec } = argument;
  const { count, multiple, lastWins } = spec;
  const { envPrefix } = draft.settings;
  const initial = defaultOf(kind, spec, argument.initial);
  const type = kind === 'flag' ? (count ? countType : booleanType) : toConverter(spec.type ?? impliedType(argument));
  const isSound =
    kind === 'flag'
      ? typeof initial === (count ? 'number' : 'boolean') || (!count && initial === null)
      : !multiple || (!lastWins && (Array.isArray(initial) || (!!spec.negatable && initial === false)));
  argument.initial = initial;
  argument.type = type ?? stringType;
  argument.collects = !!(count || multiple || (type?.collection && !lastWins));
  if (!type || !isSound) complain(draft, `'${argument.id}': ${describeTypeProblem(argument, !!type)}`, [argument]);
  const problem = (spec.variadic || spec.takes) && manyWordsProblem(spec);
  if (problem) complain(draft, `'${argument.id}': ${problem}`, [argument]);
  if (envPrefix && spec.env === undefined && kind !== 'positional' && !argument.group.builtin)
    argument.env = variableFor(envPrefix, argument.id);
}
