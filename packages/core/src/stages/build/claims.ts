import { isWellFormed, quote } from '@argloom/base';
import { callersOfBoth, looksAlike } from '../../features/reruns/copies';
import { complain } from '../../model/draft/complain';
import { argumentFor, withId } from '../../model/schema/commands';
import { longNames, withPrefix } from '../../model/schema/names';
import { defaultText } from '../../model/schema/values';
import type { Argument } from '../../records/schema';
import type { Draft } from '../../records/state';

/** Whether `holder` keeps `argument` from a name. A command may take a built-in's: `install --version 2` is its own option. */
function clashes(draft: Draft, argument: Argument, holder: Argument, name: string): boolean {
  const isInherited = holder.command !== argument.command;
  if (isInherited && (holder.group.builtin || argument.spec.shadows)) return false;
  const cure =
    argument === draft.helpFlag
      ? 'configure({ help: false })'
      : `${isInherited ? "'shadows', " : ''}adjust() or a group prefix`;
  const isAlike =
    !isInherited &&
    holder.group !== argument.group &&
    looksAlike(holder, argument) &&
    holder.help === argument.help &&
    defaultText(holder) === defaultText(argument) &&
    !holder.group.builtin;
  const ifCopy = isAlike ? ". If they are two builds of one module, give their group a 'key'" : '';
  complain(draft, `${quote(name)} is declared twice; rename one, or use ${cure}${ifCopy}`, [
    holder,
    argument,
    ...callersOfBoth(holder, argument),
  ]);
  return true;
}

function claim(draft: Draft, argument: Argument, name: string): void {
  const holder = argumentFor(argument.command, name);
  if (!holder || !clashes(draft, argument, holder, name)) argument.command.names.set(name, argument);
}

function refuseName(
  draft: Draft,
  argument: Argument,
  name: string,
  rule = "write it without leading dashes, spaces or '='",
): void {
  complain(draft, `the name ${quote(String(name))} is malformed: ${rule}`, [argument]);
}

function claimShort(draft: Draft, argument: Argument, short: string): void {
  const isOneCharacter = short.length === ((short.codePointAt(0) ?? 0) > 0xffff ? 2 : 1);
  if (argument === draft.helpFlag && draft.root.names.has(`-${short}`)) argument.short = undefined;
  else if (isOneCharacter && isWellFormed(short)) claim(draft, argument, `-${short}`);
  else refuseName(draft, argument, short, "a short name is one character, such as 'p'");
}

/** Claims an alias or a former name, and returns it with its group's prefix. */
function claimFurther(draft: Draft, argument: Argument, written: string): string {
  const name = withPrefix(argument.group.options, String(written));
  if (isWellFormed(written)) claim(draft, argument, `--${name}`);
  else refuseName(draft, argument, written);
  return name;
}

/** Claims the aliases, former names and negations of a flag or an option, and checks that something can set it. */
function claimOtherNames(draft: Draft, argument: Argument): void {
  const { id, kind, spec, long, initial } = argument;
  if (spec.aliases) for (const alias of spec.aliases) claimFurther(draft, argument, alias);
  const former = spec.formerly?.map((name) => claimFurther(draft, argument, name));
  const isNegatable = spec.negatable ?? (kind === 'flag' && (initial === true || initial === null));
  if (former) argument.formerly = former.flatMap((name) => (isNegatable ? [`--${name}`, `--no-${name}`] : `--${name}`));
  if (isNegatable) {
    argument.negations = [...longNames(argument), ...(former ?? [])].map((name) => `--no-${name}`);
    for (const negation of argument.negations) claim(draft, argument, negation);
  }
  if (long !== undefined || spec.aliases?.length) return;
  if (spec.negatable || former) complain(draft, `'${former ? 'formerly' : 'negatable'}' needs a long name`, [argument]);
  if (argument.short === undefined && !argument.env && !draft.settings.plugins?.some(({ values }) => values)) {
    complain(
      draft,
      `${quote(id)} has neither a long nor a short name, and no plugin gives values, so nothing can set it`,
      [argument],
    );
  }
}

/** Enters an argument in its command's tables. Its ancestors' arguments must be in theirs already. */
export function claimNames(draft: Draft, argument: Argument): void {
  const { id, long, short, command } = argument;
  const holder = withId(command, id);
  if (!isWellFormed(id)) refuseName(draft, argument, id);
  else if (!holder || !clashes(draft, argument, holder, long ? `--${long}` : id)) {
    command.ids.set(id, argument);
    if (long) claim(draft, argument, `--${long}`);
    if (short !== undefined) claimShort(draft, argument, short);
    if (argument.kind === 'positional') command.positionals.push(argument);
    else claimOtherNames(draft, argument);
  } else if (draft.isPartial) {
    // A worker's partial schema tolerates the clash. Without the id here, a query by it is refused as ambiguous.
    command.ids.delete(id);
  }
}
