// Commander keeps each command's values apart, while argloom's fields hold one line at a time. So a parse that one command
// starts for another must not put the caller's values back to their defaults.

import { quote } from '@argloom/base';
import { StageError } from 'argloom';
import { type Command, pathTo, treeOf } from './commander';
import type { Target } from './commands';
import type { Mounted } from './options';

/** The key of the command whose parse has filled the fields. It is in the registry's `memory`, which `invoke` puts back with them. */
export const FILLED_BY = 'argloom.filled-by';

const CURE = "call the other command's work as a function";

/** Whether a subcommand's parse follows another command's, so that the stages must not run. Throws if it needs them. */
export function isFollowing({ inside }: Target, command: Command, mounted: readonly Mounted[]): boolean {
  const [program = command] = pathTo(command);
  const earlier = inside.memory.get(FILLED_BY);
  if (command === program || earlier === command || !treeOf(program).some((one) => one === earlier)) return false;
  const own = mounted.find((one) => pathTo(one.command).includes(command));
  if (!own) return true;
  throw new StageError(
    `the command ${quote(command.name())} cannot parse ${quote(own.argument.label)} after another command's line, whose values would be lost: ${CURE}`,
  );
}

/** Throws if a new line from `start` would reset an option of a running command that lies below it. */
export function refuseToDisplace(start: Command, running: readonly Command[], mounted: readonly Mounted[]): void {
  const below = running.flatMap(pathTo).filter((command) => !pathTo(start).includes(command));
  const lost = mounted.find(({ command }) => below.includes(command));
  if (lost)
    throw new StageError(
      `another line would reset ${quote(lost.argument.label)} while the command ${quote(lost.command.name())} is running: ${CURE}`,
    );
}
