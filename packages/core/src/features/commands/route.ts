import { closest, quote, suggest } from '@argloom/base';
import { deprecation, isAboutUnread, report, reportWord } from '../../model/diagnostics/report';
import { echoWord } from '../../model/diagnostics/secrets';
import { isRunnable, leadsTo } from '../../model/schema/commands';
import { refuseEarlierCopy } from '../../model/schema/policies';
import { takesEarlyOptions, viewOf } from '../../model/schema/view';
import { tipForDashes } from '../../model/words/dashes';
import { hasBegun, isInRemainder } from '../../model/words/scan';
import type { Command } from '../../records/schema';
import type { Cursor } from '../../records/state';
import { noteMiss } from '../near-misses/outcome';
import { choose } from './default';
import { listOfCommands, offersHelp, visibleWords } from './listing';

/** How many operands are compared with the names of commands. A shell's glob may give any number. */
const MOST_COMPARED = 100;

function reportUnknown(cursor: Cursor, word: string, parent: Command): void {
  const { run, at, ended } = cursor;
  const words = visibleWords(parent).concat(offersHelp(run.schema, parent) ? 'help' : []);
  const under = parent.name && ` for ${quote(parent.name)}`;
  const search = cursor.wantsHelp && run.schema.helpFlag?.long;
  const orSearch = search ? `, or search with --${search}=WORD` : '';
  const tip = (ended && tipForDashes(run, word)) || (suggest(word, words) ?? listOfCommands(parent)?.concat(orSearch));
  reportWord(run, at, { code: 'unknown-command', message: `unknown command ${echoWord(run, at)}${under}`, tip });
  run.command = parent;
  cursor.lost = true;
  cursor.wantedHelp = cursor.wantsHelp;
  cursor.wantsHelp = false;
}

/** Whether the command, or a default one under it, has a use for the current operand. */
function takesOperand(cursor: Cursor, command: Command): boolean {
  const { capacity, afterDashes, policies } = viewOf(cursor.run.schema, command);
  const keepsExtras = policies.stopAtOperand || policies.extraOperands !== 'error';
  return (
    cursor.operands < capacity ||
    (cursor.ended && !!afterDashes) ||
    (isRunnable(command) && keepsExtras) ||
    (!!command.defaultChild && mayTakeOperand(cursor, command.defaultChild))
  );
}

/** A lazy command has to be loaded to tell. */
const mayTakeOperand = (cursor: Cursor, command: Command): boolean =>
  !!command.unloaded || takesOperand(cursor, command);

/** Under a default command that was not named, an operand may be a command that is misspelt or misplaced. Returns whether it was refused. */
function checkSiblings(cursor: Cursor, word: string): boolean {
  const { run, at, lastNamed } = cursor;
  if (!lastNamed || cursor.ended || isInRemainder(cursor) || cursor.operands >= MOST_COMPARED) return false;
  for (let parent: Command | undefined = lastNamed; parent && parent !== run.command; parent = parent.defaultChild) {
    const isExact = parent.children.has(word);
    // `./build` is how a user says that a path is meant.
    const meant = isExact ? word : !/[./\\]/.test(word) && closest(word, visibleWords(parent), true);
    if (!meant) continue;
    if (!isExact && !takesOperand(cursor, run.command)) {
      reportUnknown(cursor, word, parent);
      return true;
    }
    const message = `${echoWord(run, at)} is read as an operand of the default command ${quote(run.command.name)}`;
    const tip = isExact
      ? `to give the command ${quote(word)}, put it first`
      : `did you mean the command ${quote(meant)}?`;
    noteMiss(run, { at, message, tip });
    break;
  }
  return false;
}

/** Offers the current operand to the commands. Returns `false` if it is left for the positionals. */
export function route(cursor: Cursor): boolean {
  const { run, at } = cursor;
  const { schema, command } = run;
  const { defaultChild } = command;
  const word = run.words[at] as string;
  const hasRoom = cursor.operands < viewOf(schema, command).capacity;
  const isOpen = command.children.size && !hasBegun(cursor) && !(cursor.ended && hasRoom);
  if (cursor.lost) return false;
  if (!isOpen) return checkSiblings(cursor, word);
  const goesToDefault = defaultChild && !hasRoom && !cursor.wantsHelp && mayTakeOperand(cursor, defaultChild);
  const child = cursor.ended && goesToDefault ? undefined : command.children.get(word);
  const isHelp = word === 'help' && !(cursor.ended && goesToDefault);
  if (child) choose(cursor, child, false);
  else if (isHelp && (cursor.wantsHelp || offersHelp(schema, command))) cursor.wantsHelp = true;
  else if (goesToDefault || leadsTo(defaultChild, word)) {
    choose(cursor, defaultChild as Command, true);
    // The word is read again, by the command that it belongs to.
    cursor.at--;
  } else if (hasRoom || (!cursor.wantsHelp && takesOperand(cursor, command))) return checkSiblings(cursor, word);
  else if (cursor.afterUnknown?.at !== at) reportUnknown(cursor, word, command);
  return true;
}

/** Once the line is read, warns of deprecated commands, and reports a command that is missing. */
export function checkChoice({ run, lost, early }: Cursor): void {
  if (!early && takesEarlyOptions(run)) refuseEarlierCopy();
  for (let command: Command | undefined = run.command; command && !lost; command = command.parent) {
    const deprecated = command.declaration?.spec.deprecated;
    if (deprecated !== undefined) report(run, deprecation(`the command ${quote(command.name)}`, deprecated));
  }
  // The command may have been in the file that could not be read.
  if (lost || isRunnable(run.command) || run.diagnostics.some(isAboutUnread)) return;
  const subject = run.command.name ? `${quote(run.command.name)} needs a command` : 'a command is required';
  report(run, { code: 'missing-command', message: subject, tip: listOfCommands(run.command) });
}
