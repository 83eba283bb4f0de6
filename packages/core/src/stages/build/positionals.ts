import { complain } from '../../model/draft/complain';
import { positionalsOf } from '../../model/schema/commands';
import { quotedLabel } from '../../model/schema/names';
import type { Argument, Command } from '../../records/schema';
import type { Draft } from '../../records/state';

function sortByPlace(draft: Draft, own: Argument[]): void {
  const isMixed = own.some(({ group }) => group !== own[0]?.group);
  if (isMixed && own.some(({ spec }) => spec.index === undefined)) {
    complain(draft, "positionals come from several groups, so each needs an 'index'", own);
    return;
  }
  const places = new Map<number, Argument>();
  own.forEach((argument, declared) => {
    const place = argument.spec.index ?? declared;
    const holder = places.get(place);
    if (holder) complain(draft, `two positionals claim the index ${place}`, [holder, argument]);
    if (!Number.isInteger(place) || place < 0) complain(draft, "'index' must be a whole number from 0", [argument]);
    places.set(place, argument);
  });
  [...places]
    .sort(([a], [b]) => a - b)
    .forEach(([, argument], at) => {
      own[at] = argument;
    });
}

/** Puts a command's positionals in order, and checks that operands can be dealt to them in one way only. */
export function arrangePositionals(draft: Draft, command: Command): void {
  const isApart = ({ spec }: Argument) => spec.takes === 'after-dashes';
  const dealt = command.positionals.filter((argument) => !isApart(argument));
  sortByPlace(draft, dealt);
  // The words after `--` come last on any line, so their positional needs no index.
  command.positionals.splice(0, Infinity, ...dealt, ...command.positionals.filter(isApart));
  const all = positionalsOf(command);
  const apart = all.filter(isApart);
  if (apart.length > 1) complain(draft, "only one positional can take the words after '--'", apart);
  let optional: Argument | undefined;
  let multiple: Argument | undefined;
  for (const argument of all) {
    if (isApart(argument)) continue;
    const { spec } = argument;
    if (optional && spec.required === true) {
      const message = `the required positional ${quotedLabel(argument)} comes after the optional ${quotedLabel(optional)}`;
      complain(draft, message, [optional, argument]);
    }
    if (multiple && spec.multiple) complain(draft, "only one positional can be 'multiple'", [multiple, argument]);
    else if (multiple?.spec.takes)
      complain(draft, 'no positional can follow the one that takes the remainder', [multiple, argument]);
    // A `multiple` one takes what the others leave, so it may be optional wherever it stands.
    if (spec.multiple) multiple = argument;
    else if (spec.required !== true) optional = argument;
  }
}
