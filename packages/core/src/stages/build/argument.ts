import { complain } from '../../model/draft/complain';
import { linksOf, NO_LINKS } from '../../model/draft/links';
import { misfits } from '../../model/errors/shape';
import { describeDeclaration } from '../../model/errors/site';
import { idIn, quotedLabel } from '../../model/schema/names';
import { arityOf } from '../../model/schema/spec-rules';
import { stringType } from '../../model/types/convert';
import type { FieldDeclaration, Group } from '../../records/declarations';
import type { Argument, Command } from '../../records/schema';
import type { Spec } from '../../records/spec';
import type { Draft } from '../../records/state';
import { SHAPES } from './shapes';

/** Most arguments have nothing in most of their lists, and share this one. */
const NONE: readonly never[] = [];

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
  const id = idIn(group.options, { spec, field });
  return {
    id,
    declaredId: group.original ? idIn(group.original.options, { spec, field }) : id,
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
    negations: NONE,
    formerly: NONE,
    help: spec.help,
    hidden: group.hidden ?? !!spec.hidden,
    excluded: !!group.excluded,
    secret: !!spec.secret,
    initial,
    type: stringType,
    needsValue: kind === 'option' && spec.implicitValue === undefined && arityOf(spec).min > 0,
    collects: false,
    variables: NONE,
    withheld: NONE,
    env: undefined,
    links: NO_LINKS,
    copies: NONE,
    twins: undefined,
  };
}

export const hasCallbacks = (spec: Spec): boolean =>
  !!(spec.validate || spec.validateWhen || spec.action || spec.actionWhen);

/** Links the validator and the action in an argument's own spec. */
export function linkCallbacks(draft: Draft, argument: Argument): void {
  for (const stage of ['validate', 'action'] as const) {
    const call = argument.spec[stage];
    const when = argument.spec[`${stage}When`];
    if (call) linksOf(argument)[stage].push({ call, when: when ?? 'set', command: argument.command });
    else if (when) complain(draft, `${quotedLabel(argument)} has '${stage}When' but no '${stage}'`, [argument]);
  }
}
