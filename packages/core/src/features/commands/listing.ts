import { compareText, lastWord, type Message, offer, quote, render, say, sayInHelp } from '@argloom/base';
import { isFlooded } from '../../model/diagnostics/report';
import { voiceOf } from '../../model/diagnostics/voice';
import { isRunnable, isWithin, leadsTo } from '../../model/schema/commands';
import { takesEarlyOptions, viewOf } from '../../model/schema/view';
import type { Command, Schema } from '../../records/schema';
import type { ListedCommand, Run, State } from '../../records/state';

/** A command that exists only as the parent of hidden ones is hidden too. */
const isVisible = (command: Command): boolean =>
  !command.hidden &&
  (isRunnable(command) || command.help !== undefined || [...command.children.values()].some(isVisible));

const visibleChildren = (command: Command): Command[] =>
  [...new Set(command.children.values())].filter(isVisible).sort((a, b) => compareText(a.name, b.name));

/** Whether the word `help` is a command here. It is not where it could be an operand. */
export const offersHelp = (schema: Schema, command: Command): boolean =>
  !!schema.helpFlag && !!command.children.size && !command.children.has('help') && !viewOf(schema, command).capacity;

/** `search` is the name of the flag for help, to point to its search. */
export function listOfCommands(command: Command, search = ''): Message | undefined {
  const names = visibleChildren(command).map(({ name }) => offer(lastWord(name)));
  return names.length ? say('chooseCommandTip', { names, search }) : undefined;
}

export function tipFor(run: Run, name: string): Message | undefined {
  if (isFlooded(run)) return undefined;
  const owners = [...run.schema.commands.values()].filter(
    (owner) => owner.names.get(name)?.hidden === false && isVisible(owner),
  );
  owners.sort((a, b) => compareText(a.name, b.name));
  const below = owners.filter((owner) => isWithin(owner, run.command));
  const commands = (below.length ? below : owners).map((owner) => quote(owner.name));
  const mayAttach = !!takesEarlyOptions(run);
  // Where an option may come early, its place is to blame only if the line does name a command.
  const isMisplaced = below.length > 0 && (!mayAttach || run.words.some((word) => leadsTo(run.command, word)));
  if (isMisplaced) return say('goesAfterTip', { commands, mayAttach });
  return commands.length ? say('belongsToTip', { commands }) : undefined;
}

function notesOf(command: Command): Message[] {
  const { deprecated, default: isDefault } = command.declaration?.spec ?? {};
  return [
    ...(command.help === undefined && command.children.size
      ? [sayInHelp('commandsNote', { names: visibleChildren(command).map(({ name }) => lastWord(name)) })]
      : []),
    ...(isDefault ? [sayInHelp('defaultCommandNote')] : []),
    ...(deprecated === undefined ? [] : [sayInHelp('deprecatedNote', { reason: deprecated })]),
  ];
}

export function listedUnder(state: State, schema: Schema, parent: Command): ListedCommand[] {
  const spoken = (text: Message) => render(text, voiceOf(state));
  const listed: ListedCommand[] = visibleChildren(parent).map((command) => {
    const names = [lastWord(command.name), ...(command.aliases ?? [])];
    return {
      names,
      entry: { term: names.join(', '), text: command.help ?? '', notes: notesOf(command).map(spoken) },
      command,
    };
  });
  const entry = { term: 'help', text: spoken(sayInHelp('helpCommandHelp')), notes: [] };
  return offersHelp(schema, parent) ? [...listed, { names: ['help'], entry, command: undefined }] : listed;
}

export const visibleWords = ({ children }: Command): string[] =>
  [...children].filter(([, child]) => isVisible(child)).map(([name]) => name);
