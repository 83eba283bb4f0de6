// Follows each of commander's parses, to learn what the mounted options were given and to run the stages in time.

import { andThen, type Pending, quote, sayOfMount } from '@argloom/base';
import { StageError } from 'argloom';
import { attributesOf } from './clashes';
import { type Command, hookFirst, treeOf } from './commander';
import { commandWords, type Target } from './commands';
import { FILLED_BY, isFollowing, refuseToDisplace } from './displacing';
import { leaveExecutablesToMain, leaveExitToMain, refuseToOutlive, refuseUnawareMain } from './ending';
import { type Giving, lineOf } from './line';
import { addOptions, type Mounted } from './options';
import { maskErrors } from './secrets';
import { reportSlips } from './slips';
import { endRefused, runStages, runStagesAsync } from './stages';

/** One call of a command's `parse` or `parseAsync`, until argloom's stages begin. */
interface ParseCall {
  readonly mayWait: boolean;
  /** The command whose `parse` was called. */
  readonly start: Command;
  readonly givings: Giving[];
  /** The user's words. */
  line?: readonly string[];
  /** The deepest command that commander has come to. */
  command: Command;
  /** Whether commander has chosen a subcommand of that one, and has yet to come to it. */
  isUnderWay?: boolean;
  /** Tells the listeners that stand in for that command's action. */
  announce?: () => void;
}

const ONE_AT_A_TIME = 'a mounted program reads one line at a time: add its commands first, and await each parse';

/**
 * Adds the options to the program and follows its parses. `check` throws if the two sides no longer fit together,
 * anywhere or on the lines through one command.
 */
export function follow(
  target: Target,
  program: Command,
  mounted: readonly Mounted[],
  check: (via?: Command) => void,
): void {
  const watched = new WeakSet<Command>();
  const movedKeys = new Set(mounted.flatMap(({ names }) => attributesOf(names)));
  let parsing: ParseCall | undefined;
  /** How many parses of subcommands are under way that leave the values as they are. */
  let passing = 0;
  /** The chosen command of each parse that has come to the stages and has not returned, and of each action that outlives one. */
  const running = new Map<ParseCall | Promise<unknown>, Command>();

  function end(one: ParseCall | undefined): void {
    if (one) running.delete(one);
    else passing--;
    if (parsing === one) parsing = undefined;
  }

  function settle(one: ParseCall): Pending {
    const { start, givings, line = [], command, mayWait } = one;
    const { memory } = target.inside;
    parsing = undefined;
    running.set(one, command);
    check(command);
    reportSlips(target, { chosen: command, line, mounted, givings });
    memory.delete(FILLED_BY);
    const picked = lineOf(commandWords(target, command), givings, line, command, mounted);
    const stages = (mayWait ? runStagesAsync : runStages)(target, command, picked);
    return andThen(stages, () => {
      memory.set(FILLED_BY, start);
      one.announce?.();
      return undefined;
    });
  }

  /** Another process gets none of the values, and argloom has nothing to do in this one. */
  function leaveFor(executable: Command, from: Command): void {
    const [given] = parsing?.givings ?? [];
    parsing = undefined;
    if (!given) return;
    const speaker = target.inside.speaker();
    const message = sayOfMount('mountOtherProgram', { name: quote(given.name), command: quote(executable.name()) });
    const found = speaker.diagnostic({ code: 'unknown-option', message }, speaker.voice());
    endRefused(from, found, speaker.format([found]).text);
  }

  /** Begins to follow a parse, unless it is to leave the values as they are. */
  function begin(command: Command, mayWait: boolean): ParseCall | undefined {
    // Commander might refuse the line that the `argloom` command gives it, and never come to the stages.
    if (target.inside.isProbed()) {
      check();
      target.functions.parse([]);
    }
    if (parsing) throw new StageError(ONE_AT_A_TIME);
    if (isFollowing(target, command, mounted)) {
      passing++;
      return undefined;
    }
    refuseUnawareMain(target);
    refuseToDisplace(command, [...running.values()], mounted);
    parsing = { mayWait, start: command, givings: [], command };
    return parsing;
  }

  /** Without words, commander reads the process's. A host, such as that of `invoke`, may have others. */
  function withHostWords(given: unknown[]): unknown[] {
    const { argv } = target.inside.host.replaced();
    return argv && given[0] === undefined ? [[...argv], { from: 'user' }] : given;
  }

  /** An action that goes on after `parse` has returned still needs its values. */
  function outlive(work: Promise<unknown>, chosen: Command | undefined): void {
    refuseToOutlive(target, work);
    if (!chosen) return;
    running.set(work, chosen);
    void work.finally(() => running.delete(work));
  }

  /** Where no action has settled a parse, that is left for its end. */
  function wrapParses(command: Command): void {
    const parse = command.parse.bind(command);
    const parseAsync = command.parseAsync.bind(command);
    const parseCommand = command._parseCommand.bind(command);
    // `parse` drops what this returns: the promise of an action, if there is one.
    let work: unknown;
    command._parseCommand = (...given) => {
      work = parseCommand(...given);
      return work;
    };
    command.parse = (...given) => {
      const one = begin(command, false);
      try {
        const result = parse(...withHostWords(given));
        if (parsing === one && one?.isUnderWay)
          throw new StageError('a preSubcommand hook returned a promise: use await program.parseAsync()');
        if (one && parsing === one) settle(one);
        if (work instanceof Promise) outlive(work, one && running.get(one));
        return result;
      } finally {
        end(one);
      }
    };
    command.parseAsync = async (...given) => {
      const one = begin(command, true);
      try {
        const result = await parseAsync(...withHostWords(given));
        if (one && parsing === one) await settle(one);
        return result;
      } finally {
        end(one);
      }
    };
  }

  /** A hook or an action may give a moved option a value after the parse's last check. */
  function checkValues(command: Command): void {
    const set = command.setOptionValueWithSource.bind(command);
    command.setOptionValueWithSource = (key, ...given) => {
      set(key, ...given);
      if (movedKeys.has(key)) check();
      return command;
    };
  }

  /** A listener for `command:NAME` or `command:*` may do an action's work, and no hook runs before it. */
  function holdCommandEvents(command: Command): void {
    const emit = command.emit.bind(command);
    command.emit = (event, ...given) => {
      if (!parsing || !String(event).startsWith('command:')) return emit(event, ...given);
      parsing.announce = () => emit(event, ...given);
      return true;
    };
  }

  function watch(command: Command): void {
    watched.add(command);
    wrapParses(command);
    leaveExitToMain(target, command);
    leaveExecutablesToMain(target, command);
    checkValues(command);
    holdCommandEvents(command);
    maskErrors(target, command, mounted, () => parsing?.line ?? []);
    const parseOptions = command.parseOptions.bind(command);
    command.parseOptions = (words) => {
      if (parsing) {
        parsing.line ??= words.slice();
        parsing.command = command;
        parsing.isUnderWay = false;
      }
      // A `preSubcommand` hook may have added options or commands since the parse began.
      watchAll();
      check(command);
      return parseOptions(words);
    };
    hookFirst(command, 'preSubcommand', (_, next) => {
      if (next._executableHandler) leaveFor(next, command);
      else if (parsing) parsing.isUnderWay = true;
    });
  }

  function watchAll(): void {
    for (const command of treeOf(program)) if (!watched.has(command)) watch(command);
  }

  addOptions(mounted, (giving) => parsing?.givings.push(giving));
  watchAll();
  hookFirst(program, 'preAction', () => {
    if (!parsing && !passing) throw new StageError(ONE_AT_A_TIME);
    return parsing && settle(parsing);
  });
}
