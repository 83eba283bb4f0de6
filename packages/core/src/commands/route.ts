import { compareText, enumerate, lastWord, quote, suggest } from '@argloom/base';
import { isFlooded, report, reportWord } from '../diagnostics/report';
import { echoWord } from '../diagnostics/secrets';
import type { HelpEntry } from '../records/help-page';
import type { Command, Schema } from '../records/schema';
import type { Cursor, Run } from '../records/state';
import { hasBegun } from '../scan/scan';
import { isRunnable, isWithin } from '../schema/commands';
import { viewOf } from '../schema/view';

/** A command that exists only as the parent of hidden ones is hidden too. */
const isVisible = (command: Command): boolean =>
  !command.hidden &&
  (isRunnable(command) || command.help !== undefined || [...command.children.values()].some(isVisible));

const visibleChildren = (command: Command): Command[] =>
  [...new Set(command.children.values())].filter(isVisible).sort((a, b) => compareText(a.name, b.name));

/** Whether the word `help` is a command here. It is not where it could be an operand. */
const offersHelp = (schema: Schema, command: Command): boolean =>
  !!schema.helpFlag && !!command.children.size && !command.children.has('help') && !viewOf(schema, command).capacity;

function listOfCommands(command: Command): string | undefined {
  const names = visibleChildren(command).map(({ name }) => lastWord(name));
  return names.length ? `choose ${enumerate(names, quote, 'or')}` : undefined;
}

function reportUnknown(cursor: Cursor, word: string): void {
  const { run } = cursor;
  const words = [...run.command.children].filter(([, child]) => isVisible(child)).map(([name]) => name);
  if (offersHelp(run.schema, run.command)) words.push('help');
  const under = run.command.name && ` for ${quote(run.command.name)}`;
  const tip = suggest(word, words) ?? listOfCommands(run.command);
  reportWord(run, cursor.at, {
    code: 'unknown-command',
    message: `unknown command ${echoWord(run, cursor.at)}${under}`,
    tip,
  });
  cursor.lost = true;
  cursor.wantsHelp = false;
}

export function route(cursor: Cursor): boolean {
  const { run, at } = cursor;
  const { schema, command } = run;
  const word = run.words[at] as string;
  const runnable = isRunnable(command);
  const hasRoom = cursor.operands < viewOf(schema, command).capacity;
  if (cursor.lost || hasBegun(cursor) || (cursor.ended && hasRoom)) return false;
  const child = command.children.get(word);
  const { extraOperands = 'error', stopAtOperand } = schema.settings;
  if (child) {
    run.command = child;
    cursor.earlierOperands = cursor.operands;
  } else if (word === 'help' && !cursor.wantsHelp && offersHelp(schema, command)) cursor.wantsHelp = true;
  else if (word === 'help' && cursor.wantsHelp) return true;
  else if (hasRoom || (runnable && !cursor.wantsHelp && (stopAtOperand || extraOperands !== 'error'))) return false;
  else if (cursor.afterUnknown?.at !== at) reportUnknown(cursor, word);
  return true;
}

export function checkChoice({ run, lost }: Cursor): void {
  // No "missing command" after an unreadable argument file, as that file may have named the command.
  if (lost || isRunnable(run.command) || run.diagnostics.some(({ code }) => code === 'bad-file' || code === 'limit'))
    return;
  const subject = run.command.name ? `${quote(run.command.name)} needs a command` : 'a command is required';
  report(run, { code: 'missing-command', message: subject, tip: listOfCommands(run.command) });
}

export function tipFor(run: Run, name: string): string | undefined {
  if (isFlooded(run)) return undefined;
  const owners = [...run.schema.commands.values()].filter(
    (owner) => owner.names.get(name)?.hidden === false && isVisible(owner),
  );
  owners.sort((a, b) => compareText(a.name, b.name));
  const below = owners.filter((owner) => isWithin(owner, run.command));
  const names = enumerate(below.length ? below : owners, (owner) => quote(owner.name), 'and');
  return (names && `it belongs to ${names}${below.length ? ', so it goes after the command' : ''}`) || undefined;
}

export function helpEntries(schema: Schema, command: Command): HelpEntry[] {
  const entries = visibleChildren(command).map((child) => ({
    term: [lastWord(child.name), ...(child.aliases ?? [])].join(', '),
    text: child.help ?? '',
    notes:
      child.help === undefined && child.children.size
        ? [`commands: ${enumerate(visibleChildren(child), ({ name }) => lastWord(name))}`]
        : [],
  }));
  if (offersHelp(schema, command)) entries.push({ term: 'help', text: 'Display the help of a command', notes: [] });
  return entries;
}
