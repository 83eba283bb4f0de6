import { addTo, printable, quote } from '@argloom/base';
import { isRunnable, programName } from '../../model/schema/commands';
import { isAdvanced, labelOf, namesOf } from '../../model/schema/names';
import { activeIn } from '../../model/schema/view';
import type { HelpEntry, HelpPage } from '../../records/help-page';
import type { Argument, Command, Schema } from '../../records/schema';
import type { State } from '../../records/state';
import { loadersIn } from '../modules/items';
import { mayBeExcused } from '../relations/meaning';
import { commandsUnder, defaultsUnder, entryOf, liftedArguments, shownUnder, termOf } from './entries';

const isPositional = ({ kind }: Argument) => kind === 'positional';

function usageOf(schema: Schema, command: Command, shown: readonly Argument[]): string {
  const named = shown.filter((one) => !isPositional(one));
  const isAlwaysNeeded = (argument: Argument) => argument.spec.required === true && !mayBeExcused(argument);
  return [
    printable(programName(schema)),
    command.name,
    ...named.filter(isAlwaysNeeded).map((argument) => termOf(argument, [labelOf(argument)])),
    !named.every(isAlwaysNeeded) && '[ARGUMENTS]',
    ...shown.filter(isPositional).map((argument) => termOf(argument, [])),
    command.children.size && (isRunnable(command) || command.defaultChild ? '[COMMAND]' : '<COMMAND>'),
  ]
    .filter(Boolean)
    .join(' ');
}

/** Help reads no config file, so it cannot know all the modules that an option with `load` would add. */
export function modulesNote(schema: Schema, command: Command): string | undefined {
  const [loader] = activeIn(command, loadersIn(schema));
  if (!loader) return undefined;
  const isShown = shownUnder(schema, command).includes(loader);
  return `Arguments of other modules are not shown${isShown ? `. To see a module's, name it with ${labelOf(loader)}` : ''}.`;
}

export function helpPage(state: State, schema: Schema, command: Command, withAdvanced: boolean): HelpPage {
  const { settings } = schema;
  const { headings = {}, usage } = settings.help || {};
  const {
    commands = 'Commands',
    positional = 'Positional arguments',
    required = 'Required arguments',
    optional = 'Optional arguments',
  } = headings;
  const sections = new Map<string, HelpEntry[]>([[commands, []]]);
  for (const { entry, command: child } of commandsUnder(state, schema, command))
    addTo(sections, child?.declaration?.spec.title || commands, entry);
  for (const title of [positional, required, optional]) sections.set(title, sections.get(title) ?? []);
  const shown = shownUnder(schema, command);
  const defaults = defaultsUnder(command);
  const ofDefaults = defaults.flatMap((one) => liftedArguments(schema, one));
  const more = withAdvanced ? 0 : [...shown, ...ofDefaults].filter(isAdvanced).length;
  const members = new Map<object, string>();
  const add = (title: string, argument: Argument, under: Command) => {
    const isLeftOut = isAdvanced(argument) || (argument === schema.helpAllFlag && !more);
    if (withAdvanced || !isLeftOut) addTo(sections, title, entryOf(argument, under, members, under !== command));
  };
  const ofDefault = ({ name }: Command) => `Arguments of the default command ${quote(name)}`;
  for (const one of shown)
    add(
      isPositional(one) ? positional : one.group.options.title || (one.spec.required ? required : optional),
      one,
      command,
    );
  for (const one of ofDefaults) add(ofDefault(one.command), one, one.command);
  const isProgram = !command.parent;
  const own = command.declaration?.spec;
  const [helpAll] = more && schema.helpAllFlag ? namesOf(schema.helpAllFlag, command) : [];
  const lazy = defaults.find(({ unloaded }) => unloaded);
  return {
    usage: (isProgram && usage) || usageOf(schema, command, shown),
    description: (isProgram && settings.description) || own?.description || command.help || '',
    sections: [...sections].filter(([, entries]) => entries.length).map(([title, entries]) => ({ title, entries })),
    examples: [(isProgram && settings.examples) || (own?.examples ?? [])].flat(),
    footer: [
      lazy && schema.helpFlag && `${ofDefault(lazy)}: see ${quote(`${lazy.name} ${labelOf(schema.helpFlag)}`)}.`,
      helpAll && `Not shown: ${more} advanced argument${more > 1 ? 's' : ''}. Use ${helpAll} to see everything.`,
      modulesNote(schema, command),
      own?.footer ?? settings.footer,
    ]
      .filter(Boolean)
      .join('\n\n'),
  };
}
