// Deals with an operand where a command may stand: it is a command's name, `help`, a mistake, or left to the positionals.

import { closest, type Message, offer, quote, say, sayOfSlip, suggestion } from '@argloom/base';
import { deprecation, isAboutUnread, noteMiss, report, reportWord } from '../../model/diagnostics/report';
import { echoWord } from '../../model/diagnostics/secrets';
import { isRunnable, leadsTo } from '../../model/schema/commands';
import { viewOf } from '../../model/schema/view';
import { hasBegun, isInRemainder, isPastDashes } from '../../model/words/scan';
import type { Command } from '../../records/schema';
import type { Scan } from '../../records/state';
import { tipForDashes } from '../near-misses/words';
import { choose } from './default';
import { listOfCommands, offersHelp, visibleWords } from './listing';

/** How many operands are compared with the names of commands. A shell's glob may give any number. */
const MOST_COMPARED = 100;

/** Whether a positional of the command is still free for the current operand. */
const hasRoom = (scan: Scan, command: Command): boolean => scan.operands < viewOf(scan.run.schema, command).capacity;

/** Whether the command, or a default one under it, has a use for the current operand. */
function takesOperand(scan: Scan, command: Command): boolean {
  const { afterDashes, policies } = viewOf(scan.run.schema, command);
  const keepsExtras = policies.stopAtOperand || policies.extraOperands !== 'error';
  return (
    hasRoom(scan, command) ||
    (isPastDashes(scan) && !!afterDashes) ||
    (isRunnable(command) && keepsExtras) ||
    defaultMayTakeOperand(scan, command)
  );
}

/** The same for the command's default one alone. A lazy one has to be loaded to tell, so it is given the operand. */
const defaultMayTakeOperand = (scan: Scan, { defaultChild }: Command): boolean =>
  !!defaultChild && (!!defaultChild.unloaded || takesOperand(scan, defaultChild));

/** What an operand is to the command that the line has come to. */
type Role = 'command' | 'help' | 'for-default-command' | 'operand' | 'unknown';

/** The rules, from the strongest to the weakest. */
function roleOf(scan: Scan, word: string): Role {
  const { schema, command } = scan.run;
  const isAfterHelp = scan.helpCommand === 'asked';
  const fitsHere = hasRoom(scan, command);
  if (!command.children.size || hasBegun(scan)) return 'operand';
  const fitsDefault = !fitsHere && !isAfterHelp && defaultMayTakeOperand(scan, command);
  // After `--`, a word names a command only if nothing could take it as an operand.
  if (isPastDashes(scan) && fitsHere) return 'operand';
  if (isPastDashes(scan) && fitsDefault) return 'for-default-command';
  if (command.children.has(word)) return 'command';
  if (word === 'help' && (isAfterHelp || offersHelp(schema, command))) return 'help';
  if (fitsDefault || leadsTo(command.defaultChild, word)) return 'for-default-command';
  if (fitsHere || (!isAfterHelp && takesOperand(scan, command))) return 'operand';
  return 'unknown';
}

function tipForUnknown(scan: Scan, word: string, parent: Command): Message | undefined {
  const { schema } = scan.run;
  const names = visibleWords(parent).concat(offersHelp(schema, parent) ? 'help' : []);
  const forDashes = isPastDashes(scan) ? tipForDashes(scan.run, word) : undefined;
  const helpName = scan.helpCommand === 'asked' && schema.helpFlag?.long;
  return forDashes ?? suggestion(word, names) ?? listOfCommands(parent, helpName ? `--${helpName}` : '');
}

/** Refuses the current word as no command of `parent`. The words after it then mean nothing. */
function reportUnknown(scan: Scan, word: string, parent: Command): void {
  const { run, at } = scan;
  const message = say('unknownCommand', { name: echoWord(run, at), parent: parent.name && quote(parent.name) });
  reportWord(run, at, { code: 'unknown-command', message, tip: tipForUnknown(scan, word, parent) });
  run.command = parent;
  scan.lost = true;
  if (scan.helpCommand === 'asked') scan.helpCommand = 'refused';
}

/** The command that a word names or resembles, among those that were passed over on the way down to a default command. */
function passedOverLike(scan: Scan, word: string): { parent: Command; name: string } | undefined {
  // `./build` is how a user says that a path is meant.
  const isPath = /[./\\]/.test(word);
  for (let parent = scan.lastNamed; parent && parent !== scan.run.command; parent = parent.defaultChild) {
    if (parent.children.has(word)) return { parent, name: word };
    const name = isPath ? undefined : closest(word, visibleWords(parent), true);
    if (name) return { parent, name };
  }
  return undefined;
}

/**
 * Under a default command that the line has not named, an operand may be another command that is misspelt or misplaced.
 * That is a near miss, or an unknown command if nothing has a use for the operand. Returns whether it was refused.
 */
function checkOperand(scan: Scan, word: string): boolean {
  const { run, at } = scan;
  const isWorthComparing = !isPastDashes(scan) && !isInRemainder(scan) && scan.operands < MOST_COMPARED;
  const meant = isWorthComparing && passedOverLike(scan, word);
  if (!meant) return false;
  const isMisspelt = meant.name !== word;
  if (isMisspelt && !takesOperand(scan, run.command)) {
    reportUnknown(scan, word, meant.parent);
    return true;
  }
  const command = quote(run.command.name);
  const message = sayOfSlip('operandOfDefault', { word: echoWord(run, at), command });
  const tip = sayOfSlip(isMisspelt ? 'didYouMeanCommand' : 'commandFirstTip', { name: offer(meant.name) });
  const literally = isMisspelt ? undefined : sayOfSlip('nameDefaultTip', { command });
  noteMiss(run, { at, message, tip, literally, sureness: isMisspelt ? 'likely' : 'exact', explainsWord: true });
  return false;
}

/** Offers the current operand to the commands. Returns `false` if it is left for the positionals. */
export function route(scan: Scan): boolean {
  if (scan.lost) return false;
  const { command, words } = scan.run;
  const word = words[scan.at] as string;
  switch (roleOf(scan, word)) {
    case 'operand':
      return checkOperand(scan, word);
    case 'command':
      choose(scan, command.children.get(word) as Command, false);
      return true;
    case 'help':
      scan.helpCommand = 'asked';
      return true;
    case 'for-default-command':
      choose(scan, command.defaultChild as Command, true);
      // The word is read again, by the command that it belongs to.
      scan.at--;
      return true;
    case 'unknown':
      // Right after an unknown option, the word is taken for that option's value, and is no mistake of its own.
      if (scan.afterUnknown?.at !== scan.at) reportUnknown(scan, word, command);
      return true;
  }
}

/** Once the line is read, warns of deprecated commands, and reports a command that is missing. */
export function checkChoice({ run, lost }: Scan): void {
  if (lost) return;
  for (let command: Command | undefined = run.command; command; command = command.parent) {
    const deprecated = command.declaration?.spec.deprecated;
    if (deprecated !== undefined)
      report(run, deprecation(say('theCommand', { name: quote(command.name) }), deprecated));
  }
  // The command may have been in the file that could not be read.
  if (isRunnable(run.command) || run.log.findings.some(isAboutUnread)) return;
  const message = say('missingCommand', { parent: run.command.name && quote(run.command.name) });
  report(run, { code: 'missing-command', message, tip: listOfCommands(run.command) });
}
