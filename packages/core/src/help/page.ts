import { addTo, enumerate, maskIf, printable, SET_RULE_WORDING } from '@argloom/base';
import type { HelpEntry, HelpPage } from '../records/help-page';
import type { Argument, Command, Relation, Schema } from '../records/schema';
import type { State } from '../records/state';
import { argumentFor, isRunnable, isWithin, programName } from '../schema/commands';
import { labelOf, namesOf, placeholderOf } from '../schema/names';
import { arityOf } from '../schema/rules';
import { defaultText, labelWithValues } from '../schema/values';
import { activeIn, viewOf } from '../schema/view';
import { rangeText } from '../types/number';

const DEPENDENCY_NOTES = {
  set: 'requires',
  parse: 'must follow',
  always: 'always requires',
  unset: 'if absent, requires',
};
const CONFLICT_NOTES = { always: 'never allowed', unset: 'needed for' };

/** Such as `<X> <X>` or `<FILE> [<FILE>...]`. */
function variadicValues(argument: Argument): string {
  const { min, max } = arityOf(argument.spec);
  const placeholder = placeholderOf(argument);
  const needed = argument.needsValue ? min : 0;
  const owed = needed > 4 ? [`${placeholder}{${needed}}`] : new Array(needed).fill(placeholder);
  return [...owed, ...(max > needed ? [`[${placeholder}${max > needed + 1 ? '...' : ''}]`] : [])].join(' ');
}

function termOf(argument: Argument, names: readonly string[]): string {
  const { kind, spec } = argument;
  const placeholder = placeholderOf(argument);
  const repeats = argument.collects ? '...' : '';
  if (kind === 'positional') {
    const dashes = spec.takes === 'after-dashes' ? '-- ' : '';
    const dots = spec.multiple ? '...' : '';
    if (spec.required) return dashes + placeholder + dots;
    return dashes ? `[-- ${placeholder.slice(1, -1)}...]` : `[${placeholder.slice(1, -1)}]${dots}`;
  }
  if (spec.variadic) return `${names.join(', ')} ${variadicValues(argument)}`;
  const joint = names.at(-1)?.startsWith('--') ? '=' : '';
  const value =
    kind === 'flag' ? '' : spec.implicitValue === undefined ? ` ${placeholder}` : `[${joint}${placeholder}]`;
  return `${names.join(', ')}${value}${repeats}`;
}

function notesOf(argument: Argument, command: Command, members: Map<object, string>): string[] {
  const { spec, links, type, group } = argument;
  const item = type.info.item ?? type.info;
  const notes: string[] = [];
  // A value may come from outside the program, so a colour code in one is shown and not obeyed.
  const note = (name: string, text: string | undefined) => text && notes.push(`${name}: ${printable(text)}`);
  const isShown = (other: Argument) => !other.hidden && isWithin(command, other.command);
  const labels = (others: readonly Argument[]) => enumerate(others.filter(isShown), labelOf);
  const noteRelations = (relations: readonly Relation[], names: Record<string, string>) => {
    for (const phase in relations.length ? names : {}) {
      note(names[phase] as string, labels(relations.filter(({ when }) => when === phase).map(({ other }) => other)));
    }
  };
  if (spec.required === 'sometimes') notes.push('sometimes required');
  else if (spec.required && group.options.title && argument.kind !== 'positional') notes.push('required');
  note('choices', item.choices?.join(', '));
  note('range', rangeText(item));
  note('separator', type.info.separator && `'${type.info.separator}'`);
  note('default', spec.required === true ? undefined : defaultText(argument));
  if (argument.kind === 'option')
    note(
      'turned off by',
      argument.negations.find((name) => argumentFor(command, name) === argument),
    );
  note('env', argument.env);
  noteRelations(links.dependsOn, DEPENDENCY_NOTES);
  note('conflicts with', labels([...links.rivals.keys()]));
  noteRelations(links.conflictsWith, CONFLICT_NOTES);
  for (const { other, when, isConflict, ifValue, hasValue } of links.onValues ?? []) {
    const state = ifValue
      ? `if ${printable(maskIf(argument.secret, ifValue.join('|')))}${when === 'unset' ? ' by default' : ''}, `
      : when === 'unset'
        ? 'if absent, '
        : when === 'always'
          ? 'always '
          : '';
    if (isShown(other)) note(`${state}${isConflict ? 'conflicts with' : 'requires'}`, labelWithValues(other, hasValue));
  }
  const subsets = links.subsets.filter(({ other }) => isShown(other));
  note(
    'sets',
    enumerate(subsets, ({ other, value }) => labelOf(other) + (value === undefined || other.secret ? '' : `=${value}`)),
  );
  for (const set of links.sets) {
    // Each member of a tagged set lists all the members in its note, so that text is made once per set.
    if (!members.has(set)) members.set(set, labels(set.members));
    note(SET_RULE_WORDING[set.rule], members.get(set));
  }
  if (spec.deprecated !== undefined) notes.push(`deprecated${spec.deprecated && `: ${spec.deprecated}`}`);
  return notes;
}

function usageOf(
  schema: Schema,
  command: Command,
  named: readonly Argument[],
  positionals: readonly Argument[],
): string {
  const isAlwaysNeeded = ({ spec, links }: Argument) =>
    spec.required === true && !links.rivals.size && !links.sets.length;
  return [
    printable(programName(schema)),
    command.name,
    ...named.filter(isAlwaysNeeded).map((argument) => termOf(argument, [labelOf(argument)])),
    !named.every(isAlwaysNeeded) && '[ARGUMENTS]',
    ...positionals.map((argument) => termOf(argument, [])),
    command.children.size && (isRunnable(command) || command.defaultChild ? '[COMMAND]' : '<COMMAND>'),
  ]
    .filter(Boolean)
    .join(' ');
}

export function helpPage(state: State, schema: Schema, command: Command): HelpPage {
  const { settings } = schema;
  const { headings = {}, usage } = settings.help || {};
  const {
    commands = 'Commands',
    positional = 'Positional arguments',
    required = 'Required arguments',
    optional = 'Optional arguments',
  } = headings;
  const sections = new Map<string, HelpEntry[]>([commands, positional, required, optional].map((title) => [title, []]));
  const members = new Map<object, string>();
  const named: Argument[] = [];
  const view = viewOf(schema, command);
  const positionals = view.positionals.concat(view.afterDashes ?? []).filter(({ hidden }) => !hidden);
  const add = (title: string, argument: Argument, names: readonly string[]) =>
    addTo(sections, title, {
      term: termOf(argument, names),
      text: argument.help ?? '',
      notes: notesOf(argument, command, members),
    });
  for (const entry of state.commands?.router.helpEntries(schema, command) ?? []) addTo(sections, commands, entry);
  for (const argument of positionals) add(positional, argument, []);
  for (const argument of activeIn(command, schema.lists.help)) {
    const names = namesOf(argument, command);
    if (argument.hidden || !names.length) continue;
    named.push(argument);
    const title = argument.group.options.title || (argument.spec.required ? required : optional);
    // A negation takes no value, so an option's is in a note instead.
    const isNegation = (name: string) => argument.kind === 'option' && argument.negations.includes(name);
    add(
      title,
      argument,
      names.filter((name) => !isNegation(name)),
    );
  }
  const isProgram = !command.parent;
  const own = command.declaration?.spec;
  return {
    usage: (isProgram && usage) || usageOf(schema, command, named, positionals),
    description: (isProgram && settings.description) || own?.description || command.help || '',
    sections: [...sections].filter(([, entries]) => entries.length).map(([title, entries]) => ({ title, entries })),
    examples: [(isProgram && settings.examples) || (own?.examples ?? [])].flat(),
    footer: own?.footer ?? settings.footer ?? '',
  };
}
