import { enumerate, maskIf, quote } from '@argloom/base';
import { type Finding, originOf } from '../../model/diagnostics/report';
import { isSetIn } from '../../model/run/run';
import { isWithin } from '../../model/schema/commands';
import { quotedLabel } from '../../model/schema/names';
import { hasOneOf, labelWithValues, valueKey } from '../../model/schema/values';
import type { Argument, ValueRelation } from '../../records/schema';
import type { Run } from '../../records/state';
import { appliesTo } from './meaning';

/** Such as `'--mode=tls' (from APP_MODE)`: one side of a relation, with its value if that is what matters. */
function describeSide(run: Run, argument: Argument, byValue: boolean): string {
  const entry = run.slots[argument.slot];
  const label = quote(
    labelWithValues(argument, byValue ? [valueKey(argument, argument.target[argument.field])] : undefined),
  );
  return entry ? label + originOf(run, entry) : `${label} (${byValue ? 'the default' : 'not given'})`;
}

/** Why a relation on values does not hold, if it does not. */
export function violationOf(run: Run, argument: Argument, relation: ValueRelation): Finding | undefined {
  const { other, when, isConflict, ifValue, hasValue } = relation;
  if (!appliesTo(when, isSetIn(run, argument)) || (ifValue && !hasOneOf(argument, ifValue))) return undefined;
  const isThere = hasValue ? isWithin(run.command, other.command) && hasOneOf(other, hasValue) : isSetIn(run, other);
  if (isThere !== isConflict) return undefined;
  const subject = describeSide(run, argument, !!ifValue);
  const wanted = hasValue && ` to be ${enumerate(hasValue, (value) => quote(maskIf(other.secret, value)), 'or')}`;
  const message = isConflict
    ? `${subject} conflicts with ${describeSide(run, other, !!hasValue)}`
    : `${subject} requires ${quotedLabel(other)}${wanted ?? ''}`;
  return { code: isConflict ? 'conflict' : 'missing-dependency', message, argument, at: run.slots[argument.slot]?.at };
}
