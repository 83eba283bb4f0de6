import { andThen, type Eventually, printable, unpainted } from '@argloom/base';
import type { Candidate, Preview } from 'argloom';
import type { Completable, Program } from './program';
import { withOwnNames } from './program';
import { type Completions, isPlainText, type Offer } from './shell';
import { valuesOfType } from './values';

function matching(candidates: readonly Candidate[], prefix: string): Offer[] {
  const offers = new Map<string, Offer>();
  for (const candidate of candidates) {
    const { value, help = '' } = typeof candidate === 'string' ? { value: candidate } : candidate;
    const [firstLine = ''] = unpainted(help).split(/\r?\n/, 1);
    if (value !== '' && value.startsWith(prefix) && isPlainText(value))
      offers.set(value, { value, help: printable(firstLine) });
  }
  return [...offers.values()];
}

/** The values of an argument that go on from `typed`. `lead` is what stands before that in the word, such as `--color=`. */
function valuesOf(
  inside: Program,
  { key, type }: Completable,
  { lead = '', typed }: { lead?: string; typed: string },
): Eventually<Completions> {
  // Of a list, only the last item is being typed.
  const cut = type.separator ? typed.lastIndexOf(type.separator) : -1;
  const earlier = cut < 0 ? '' : typed.slice(0, cut) + type.separator;
  const prefix = typed.slice(earlier.length);
  const { words = [], paths, home } = valuesOfType(type);
  return andThen(inside.complete(key, prefix), (custom) => ({
    lead: lead + earlier,
    prefix,
    offers: matching(custom ?? words, prefix),
    paths: custom ? undefined : paths,
    home,
  }));
}

function namesToOffer({ names }: Completable, prefix: string, takesOneDash: boolean): readonly string[] {
  const long = names.filter((name) => name.startsWith('--'));
  // A short name is offered to someone who has typed it, or where there is no other.
  const hasTypedOneDash = /^-[^-]/.test(prefix);
  if (!hasTypedOneDash) return long.length ? long : names;
  return takesOneDash ? [...names, ...long.map((name) => name.slice(1))] : names;
}

function optionNames(options: readonly Completable[], prefix: string, takesOneDash = false): Completions {
  const names = options.flatMap((option) =>
    namesToOffer(option, prefix, takesOneDash).map((value) => ({ value, help: option.help })),
  );
  return { lead: '', prefix, offers: matching(names, prefix), paths: undefined };
}

/** The option that takes a value under this name. A negation takes none. */
const optionNamed = (options: readonly Completable[], name: string) =>
  options.find(({ kind, names, negations }) => kind === 'option' && names.includes(name) && !negations.includes(name));

/** In a cluster, the first letter that takes a value takes the rest of the word. */
function completeCluster(
  inside: Program,
  options: readonly Completable[],
  current: string,
): Eventually<Completions> | undefined {
  let lead = '-';
  for (const letter of current.slice(1)) {
    const argument = options.find(({ names }) => names.includes(`-${letter}`));
    if (!argument) break;
    lead += letter;
    if (lead === current)
      return {
        lead: '',
        prefix: current,
        offers: matching([{ value: current, help: argument.help }], ''),
        paths: undefined,
      };
    if (argument.kind !== 'option') continue;
    const { shortEquals, optionalValues } = inside.schema().syntax ?? {};
    if (shortEquals && current[lead.length] === '=') lead += '=';
    // The option's value may be optional, and the next letters would then be other options.
    else if (optionalValues === 'equals') break;
    return valuesOf(inside, argument, { lead, typed: current.slice(lead.length) });
  }
  return undefined;
}

function completeOption(
  inside: Program,
  options: readonly Completable[],
  before: readonly string[],
  current: string,
): Eventually<Completions> {
  const { syntax } = inside.schema();
  const takesOneDash = syntax?.dashes === 'any';
  const names = optionNames(options, current, takesOneDash);
  const isLong = current.startsWith('--');
  const beginsName = takesOneDash && names.offers.length > 0;
  const isCluster = !isLong && !beginsName && syntax?.clusters !== false;
  const otherwise = () => (isCluster && completeCluster(inside, options, current)) || names;
  const name = /^[^=]+(?==)/.exec(current)?.[0];
  if (!name) return otherwise();
  const mayBeLongName = takesOneDash && name.length > 2;
  if (isCluster && !mayBeLongName) return otherwise();
  const valuesFor = (option: Completable | undefined) =>
    option ? valuesOf(inside, option, { lead: `${name}=`, typed: current.slice(name.length + 1) }) : otherwise();
  const exact = optionNamed(options, name) ?? (takesOneDash ? optionNamed(options, `-${name}`) : undefined);
  if (exact) return valuesFor(exact);
  // Only the parser knows the looser spellings, such as an abbreviation or another case.
  return andThen(inside.preview([...before, name]), ({ awaiting, continuing }) =>
    valuesFor(options.find(({ key }) => key === (awaiting ?? continuing))),
  );
}

function commandNames({ commands }: Preview, prefix: string): Offer[] {
  return commands.flatMap(({ names, help }) =>
    matching(
      names.map((value) => ({ value, help })),
      prefix,
    ).slice(0, 1),
  );
}

function completeOperand(
  inside: Program,
  positionals: readonly Completable[],
  found: Completions,
): Eventually<Completions> {
  const [first, ...others] = positionals;
  if (!first) return found;
  return andThen(valuesOf(inside, first, { typed: found.lead + found.prefix }), (more) => {
    // Past a list's separator, the word can be nothing but that list.
    if (more.lead) return more;
    const paths = found.paths === 'files' ? found.paths : (more.paths ?? found.paths);
    return completeOperand(inside, others, {
      ...found,
      offers: matching([...found.offers, ...more.offers], ''),
      paths,
      home: found.home || more.home,
    });
  });
}

export function complete(inside: Program, before: readonly string[], current: string): Eventually<Completions> {
  return andThen(inside.preview(before), (next) => {
    const byKey = new Map(inside.schema().arguments.map((argument) => [argument.key, argument]));
    const visible = (keys: readonly string[]) =>
      keys.flatMap((key) => byKey.get(key) ?? []).filter(({ hidden }) => !hidden);
    const awaiting = byKey.get(next.awaiting ?? '');
    if (awaiting) return valuesOf(inside, awaiting, { typed: current });
    const options = withOwnNames(visible(next.options), inside.schema(), next.command);
    if (current.startsWith('-') && options.length) return completeOption(inside, options, before, current);
    const commands: Completions = { lead: '', prefix: current, offers: commandNames(next, current), paths: undefined };
    const continuing = byKey.get(next.continuing ?? '');
    const words = continuing
      ? valuesOf(inside, continuing, { typed: current })
      : completeOperand(inside, visible(next.positionals), commands);
    return andThen(words, (found) => {
      const hasNothingToShow = !current && !found.offers.length && !found.paths;
      return hasNothingToShow ? optionNames(options, '') : found;
    });
  });
}
