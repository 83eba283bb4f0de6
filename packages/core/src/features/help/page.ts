import { addTo, printable } from '@argloom/base';
import { isRunnable, programName } from '../../model/schema/commands';
import { isAdvanced, labelOf, namesOf } from '../../model/schema/names';
import { activeIn, viewOf } from '../../model/schema/view';
import type { HelpEntry, HelpPage } from '../../records/help-page';
import type { Argument, Command, Schema } from '../../records/schema';
import type { State } from '../../records/state';
import { loadersIn } from '../modules/items';
import { mayBeExcused } from '../relations/meaning';
import { notesOf } from './notes';
import { termOf } from './terms';

function usageOf(
  schema: Schema,
  command: Command,
  named: readonly Argument[],
  positionals: readonly Argument[],
): string {
  const isAlwaysNeeded = (argument: Argument) => argument.spec.required === true && !mayBeExcused(argument);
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

export function helpPage(state: State, schema: Schema, command: Command, withAdvanced: boolean): HelpPage {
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
  const named = activeIn(command, schema.lists.help).filter((one) => !one.hidden && namesOf(one, command).length);
  const more = withAdvanced ? 0 : named.filter(isAdvanced).length;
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
  for (const argument of named) {
    const names = namesOf(argument, command);
    if (!withAdvanced && (isAdvanced(argument) || (argument === schema.helpAllFlag && !more))) continue;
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
  const [helpAll] = more && schema.helpAllFlag ? namesOf(schema.helpAllFlag, command) : [];
  const [loader] = activeIn(command, loadersIn(schema));
  return {
    usage: (isProgram && usage) || usageOf(schema, command, named, positionals),
    description: (isProgram && settings.description) || own?.description || command.help || '',
    sections: [...sections].filter(([, entries]) => entries.length).map(([title, entries]) => ({ title, entries })),
    examples: [(isProgram && settings.examples) || (own?.examples ?? [])].flat(),
    footer: [
      helpAll && `Not shown: ${more} advanced argument${more > 1 ? 's' : ''}. Use ${helpAll} to see everything.`,
      loader &&
        `Arguments of other modules are not shown${named.includes(loader) ? `. To see a module's, name it with ${labelOf(loader)}` : ''}.`,
      own?.footer ?? settings.footer,
    ]
      .filter(Boolean)
      .join('\n\n'),
  };
}
