import { complain } from '../../model/draft/complain';
import { canMeet, positionalsOf } from '../../model/schema/commands';
import { quotedLabel } from '../../model/schema/names';
import { policiesOf } from '../../model/schema/policies';
import type { Argument } from '../../records/schema';
import type { Draft } from '../../records/state';

/** Why an option's items could not be known before the line is judged. */
function obstacleTo(draft: Draft, { spec, type: { info }, command }: Argument): string | false {
  if (!/string|path|choice/.test((info.separator ? info.item : info)?.name ?? ''))
    return 'needs the type String, path() or choice(), or a list() of one';
  if (spec.defaultFrom) return "cannot go with 'defaultFrom', which is called too late";
  // A module's command or option would be taken for the first of the words that nothing reads.
  const defaults = [...draft.commands.values()].filter(
    (one) => one.parent?.defaultChild === one && canMeet(one, command),
  );
  const stops =
    [command, ...defaults].some((one) => policiesOf(draft, one).stopAtOperand) ||
    defaults.flatMap(positionalsOf).some((one) => one.spec.takes === 'remainder');
  return stops && "cannot go with 'stopAtOperand' or a default command's remainder, which would hide it from the line";
}

export function checkLoader(draft: Draft, argument: Argument): void {
  const obstacle = obstacleTo(draft, argument);
  if (obstacle) complain(draft, `'load' of ${quotedLabel(argument)} ${obstacle}`, [argument]);
}
