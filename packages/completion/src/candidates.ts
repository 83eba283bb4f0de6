import { andThen, type Eventually, unpainted } from '@argloom/base';
import { type ArgumentInfo, type Candidate, type Introspection, type Preview, printable } from 'argloom';
import { type Completions, isPlainText, type Offer } from './offers';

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

function valuesOf(
  inside: Introspection,
  { key, type }: ArgumentInfo,
  lead: string,
  typed: string,
): Eventually<Completions> {
  // Of a list, only the last item is being typed.
  const cut = type.separator ? typed.lastIndexOf(type.separator) : -1;
  const earlier = cut < 0 ? '' : typed.slice(0, cut) + type.separator;
  const prefix = typed.slice(earlier.length);
  const { name, choices = [], kind, home } = type.name === 'list' ? (type.item ?? type) : type;
  return andThen(inside.complete(key, prefix), (custom) => ({
    lead: lead + earlier,
    prefix,
    offers: matching(custom ?? (name === 'boolean' ? ['true', 'false'] : choices), prefix),
    paths: custom || name !== 'path' ? undefined : kind === 'directory' ? 'directories' : 'files',
    home,
  }));
}

function optionNames(options: readonly ArgumentInfo[], prefix: string): Completions {
  const names = options.flatMap(({ names: all, help }) => {
    const long = all.filter((name) => name.startsWith('--'));
    // A short name is offered to someone who has typed it, or where there is no other.
    return (long.length && !/^-[^-]/.test(prefix) ? long : all).map((value) => ({ value, help }));
  });
  return { lead: '', prefix, offers: matching(names, prefix), paths: undefined };
}

function completeOption(
  inside: Introspection,
  options: readonly ArgumentInfo[],
  current: string,
): Eventually<Completions> {
  const named = (name: string) => options.find(({ names }) => names.includes(name));
  const valuesAfter = (option: ArgumentInfo, lead: string) =>
    valuesOf(inside, option, lead, current.slice(lead.length));
  if (current.startsWith('--')) {
    const name = /^[^=]+(?==)/.exec(current)?.[0] ?? '';
    const option = named(name);
    return option?.kind === 'option' ? valuesAfter(option, `${name}=`) : optionNames(options, current);
  }
  // In a cluster, the first letter that takes a value takes the rest of the word.
  let lead = '-';
  for (const letter of current.slice(1)) {
    const argument = named(`-${letter}`);
    if (!argument) break;
    lead += letter;
    if (lead === current)
      return {
        lead: '',
        prefix: current,
        offers: matching([{ value: current, help: argument.help }], ''),
        paths: undefined,
      };
    if (argument.kind === 'option') return valuesAfter(argument, lead);
  }
  return optionNames(options, current);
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
  inside: Introspection,
  positionals: readonly ArgumentInfo[],
  found: Completions,
): Eventually<Completions> {
  const [first, ...others] = positionals;
  if (!first) return found;
  return andThen(valuesOf(inside, first, '', found.lead + found.prefix), (more) => {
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

export function complete(inside: Introspection, before: readonly string[], current: string): Eventually<Completions> {
  return andThen(inside.preview(before), (next) => {
    const byKey = new Map(inside.schema().arguments.map((argument) => [argument.key, argument]));
    const visible = (keys: readonly string[]) =>
      keys.flatMap((key) => byKey.get(key) ?? []).filter(({ hidden }) => !hidden);
    const awaiting = byKey.get(next.awaiting ?? '');
    if (awaiting) return valuesOf(inside, awaiting, '', current);
    const options = visible(next.options);
    if (current.startsWith('-') && options.length) return completeOption(inside, options, current);
    const commands: Completions = { lead: '', prefix: current, offers: commandNames(next, current), paths: undefined };
    return andThen(completeOperand(inside, visible(next.positionals), commands), (found) =>
      current || found.offers.length || found.paths ? found : optionNames(options, ''),
    );
  });
}
