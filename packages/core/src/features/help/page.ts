import { addTo, type Message, printable, quote, render, sayInHelp as tell } from '@argloom/base';
import { isRunnable, programName } from '../../model/schema/commands';
import { isAdvanced, isVariableOnly, labelOf, namesOf } from '../../model/schema/names';
import { activeIn } from '../../model/schema/view';
import type { HelpEntry, HelpPage, HelpSection } from '../../records/help-page';
import type { Argument, Command, Schema } from '../../records/schema';
import type { State } from '../../records/state';
import type { Writing } from '../../records/writing';
import { loadersIn } from '../modules/items';
import { mayBeExcused } from '../relations/meaning';
import { commandsUnder, defaultsUnder, entryOf, liftedArguments, shownUnder, termOf } from './entries';
import { headingOf } from './layout';

/** More optional arguments than this would bury a command's own, so its plain help leaves them to the pages above. */
const MOST_INHERITED = 15;

const isPositional = ({ kind }: Argument) => kind === 'positional';

const isInherited = (argument: Argument, command: Command) => argument.command !== command && !isPositional(argument);

function usageOf(schema: Schema, command: Command, shown: readonly Argument[], { voice }: Writing): string {
  const named = shown.filter((one) => !isPositional(one) && !isVariableOnly(one));
  const isAlwaysNeeded = (argument: Argument) => argument.spec.required === true && !mayBeExcused(argument);
  const word = command.children.size && render(tell('commandPlaceholder'), voice);
  return [
    printable(programName(schema)),
    command.name,
    ...named.filter(isAlwaysNeeded).map((argument) => termOf(argument, [labelOf(argument)], voice)),
    !named.every(isAlwaysNeeded) && `[${render(tell('argumentsPlaceholder'), voice)}]`,
    ...shown.filter(isPositional).map((argument) => termOf(argument, [], voice)),
    word && (isRunnable(command) || command.defaultChild ? `[${word}]` : `<${word}>`),
  ]
    .filter(Boolean)
    .join(' ');
}

/** Help reads no config file, so it cannot know all the modules that an option with `load` would add. */
export function modulesNote(schema: Schema, command: Command): Message | undefined {
  const [loader] = activeIn(command, loadersIn(schema));
  return loader && tell('modulesFooter', { name: shownUnder(schema, command).includes(loader) ? labelOf(loader) : '' });
}

/** The line that stands for inherited arguments. There is none if a page that lists some of them cannot be asked for. */
function inheritedNote(schema: Schema, inherited: readonly Argument[]): Message | undefined {
  const { helpFlag } = schema;
  if (!helpFlag || inherited.length <= MOST_INHERITED) return undefined;
  const owners = [...new Set(inherited.map(({ command }) => command))].sort((a, b) => a.name.length - b.name.length);
  const lines = owners.flatMap((owner) => {
    const flag = namesOf(helpFlag, owner).at(-1);
    return flag ? `'${printable([programName(schema), owner.name, flag].filter(Boolean).join(' '))}'` : [];
  });
  return lines.length < owners.length ? undefined : tell('globalFooter', { count: inherited.length, lines });
}

/** The commands, then the arguments: the command's own, its default commands', the inherited ones, and the variables. */
function sectionsOf(state: State, schema: Schema, command: Command, listed: Listed, writing: Writing): HelpSection[] {
  const heading = (name: Parameters<typeof headingOf>[1]) => headingOf(state, name);
  const [commands, positional] = [heading('commands'), heading('positional')];
  const [required, optional] = [heading('required'), heading('optional')];
  const sections = new Map<string, HelpEntry[]>([[commands, []]]);
  // A manual has told of the command `help` in the chapter above.
  const isHelpTold =
    writing.extent === 'manual' &&
    command.parent &&
    commandsUnder(state, schema, command.parent).some((one) => !one.command);
  for (const { entry, command: child } of commandsUnder(state, schema, command))
    if (child || !isHelpTold) addTo(sections, child?.declaration?.spec.title || commands, entry);
  for (const title of [positional, required, optional]) sections.set(title, sections.get(title) ?? []);

  const later = { inherited: [] as Argument[], variables: [] as Argument[] };
  for (const one of listed.active) {
    const { title } = one.group.options;
    if (isPositional(one)) addTo(sections, positional, entryOf(one, command, writing));
    else if (isVariableOnly(one)) later.variables.push(one);
    else if (isInherited(one, command)) later.inherited.push(one);
    else addTo(sections, title || (one.spec.required ? required : optional), entryOf(one, command, writing, !title));
  }
  for (const one of listed.ofDefaults) {
    const title = render(tell('defaultCommandHeading', { command: quote(one.command.name) }), writing.voice);
    addTo(sections, title, entryOf(one, one.command, writing));
  }
  for (const one of later.inherited)
    addTo(sections, one.group.options.title || heading('global'), entryOf(one, command, writing));
  for (const one of later.variables) addTo(sections, heading('environment'), entryOf(one, command, writing));
  return [...sections].filter(([, entries]) => entries.length).map(([title, entries]) => ({ title, entries }));
}

/** The arguments on a page: those that apply under its command, and those of its default commands. */
interface Listed {
  readonly active: readonly Argument[];
  readonly ofDefaults: readonly Argument[];
}

export function helpPage(state: State, schema: Schema, command: Command, writing: Writing): HelpPage {
  const { settings, helpFlag, helpAllFlag } = schema;
  const { extent, voice } = writing;
  const { usage } = settings.help || {};
  const shown = shownUnder(schema, command);
  const defaults = defaultsUnder(command);
  const lifted = defaults.flatMap((one) => liftedArguments(schema, one));
  const advanced = new Set(extent === 'plain' ? shown.concat(lifted).filter(isAdvanced) : []);
  const more = advanced.size;
  const isListed = (one: Argument) =>
    extent === 'plain'
      ? !advanced.has(one) && (one !== helpAllFlag || more > 0)
      : extent === 'whole' || command.name.length <= one.command.name.length || writing.added?.has(one);
  const active = shown.filter(isListed);
  const isSpare = (one: Argument) => isInherited(one, command) && one.spec.required !== true;
  const elsewhere = extent === 'plain' && command.parent && inheritedNote(schema, active.filter(isSpare));
  const listed = {
    active: elsewhere ? active.filter((one) => !isSpare(one)) : active,
    ofDefaults: lifted.filter(isListed),
  };

  const isProgram = !command.parent;
  const own = command.declaration?.spec;
  const [helpAll] = more && helpAllFlag ? namesOf(helpAllFlag, command) : [];
  const lazy = defaults.find(({ unloaded }) => unloaded)?.name;
  const remarks = [
    lazy &&
      helpFlag &&
      tell('defaultCommandFooter', { command: quote(lazy), line: quote(`${lazy} ${labelOf(helpFlag)}`) }),
    elsewhere,
    helpAll && tell('advancedFooter', { count: more, name: helpAll }),
    modulesNote(schema, command),
  ];
  return {
    usage: (isProgram && usage) || usageOf(schema, command, shown, writing),
    description: (isProgram && settings.description) || own?.description || command.help || '',
    sections: sectionsOf(state, schema, command, listed, writing),
    examples: [(isProgram && settings.examples) || (own?.examples ?? [])].flat(),
    footer: [...remarks.map((one) => one && render(one, voice)), own?.footer ?? settings.footer]
      .filter(Boolean)
      .join('\n\n'),
  };
}
