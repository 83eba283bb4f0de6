// Follows each of commander's parses, to learn what the mounted options were given and to run the stages in time.

import { MASK, type Pending, quote } from '@argloom/base';
import { StageError } from 'argloom';
import { type Command, hookFirst, treeOf } from './commander';
import { commandWords, type Target } from './commands';
import { type Giving, lineOf } from './line';
import { addOptions, type Mounted } from './options';
import { REFUSED, runStages, runStagesAsync } from './stages';

/** One call of the program's `parse` or `parseAsync`, until argloom's stages begin. */
interface Reading {
  readonly mayWait: boolean;
  readonly givings: Giving[];
  /** The user's words. */
  line?: readonly string[];
  /** The deepest command that commander has come to. */
  command: Command;
  /** Whether commander has chosen a subcommand of that one, and has yet to come to it. */
  isUnderWay?: boolean;
}

/** Commander repeats an unknown word whole, which may be `--tokn=SECRET`, or `-tSECRET` under the wrong command. */
function withoutSecret(word: string, secretNames: readonly string[]): string {
  if (!secretNames.length) return word;
  if (word.startsWith('--')) return word.replace(/=.*/s, `=${MASK}`);
  const at = word.split('').findIndex((letter) => secretNames.includes(`-${letter}`));
  return at < 0 || at === word.length - 1 ? word.replace(/=.*/s, `=${MASK}`) : word.slice(0, at + 1) + MASK;
}

/** Adds the options to the program and follows its parses. `check` throws if the two sides no longer fit together. */
export function follow(target: Target, program: Command, mounted: readonly Mounted[], check: () => void): void {
  const secretNames = mounted.flatMap(({ argument, names }) => (argument.secret ? names : []));
  const watched = new WeakSet<Command>();
  let reading: Reading | undefined;

  function end(one: Reading): void {
    if (reading === one) reading = undefined;
  }

  function settle(one: Reading): Pending {
    const { givings, line = [], command, mayWait } = one;
    end(one);
    check();
    const picked = lineOf(commandWords(target, command), givings, line, command);
    return (mayWait ? runStagesAsync : runStages)(target, command, picked);
  }

  /** Another process gets none of the values, and argloom has nothing to do in this one. */
  function leaveFor(executable: Command, from: Command): void {
    const [given] = reading?.givings ?? [];
    reading = undefined;
    if (!given) return;
    const message = `error: ${quote(given.name)} cannot be used with the command ${quote(executable.name())}, which is another program`;
    from.error(message, { exitCode: REFUSED, code: 'argloom.unknown-option' });
  }

  function watch(command: Command): void {
    watched.add(command);
    const parseOptions = command.parseOptions.bind(command);
    const unknownOption = command.unknownOption.bind(command);
    command.unknownOption = (word) => unknownOption(withoutSecret(word, secretNames));
    command.parseOptions = (words) => {
      if (reading) {
        reading.line ??= words.slice();
        reading.command = command;
        reading.isUnderWay = false;
        // A `preSubcommand` hook may have added options or commands since the parse began.
        watchAndCheck();
      }
      return parseOptions(words);
    };
    hookFirst(command, 'preSubcommand', (_, next) => {
      if (next._executableHandler) leaveFor(next, command);
      else if (reading) reading.isUnderWay = true;
    });
  }

  function watchAndCheck(): void {
    for (const command of treeOf(program)) if (!watched.has(command)) watch(command);
    check();
  }

  function begin(mayWait: boolean): Reading {
    reading = { mayWait, givings: [], command: program };
    return reading;
  }

  addOptions(mounted, (giving) => reading?.givings.push(giving));
  watch(program);
  hookFirst(program, 'preAction', () => {
    if (reading) return settle(reading);
    throw new StageError('a mounted program is parsed by its own parse() or parseAsync(), one line at a time');
  });

  // Where no action has settled the reading, that is left for the end.
  const parse = program.parse.bind(program);
  const parseAsync = program.parseAsync.bind(program);
  program.parse = (...given) => {
    const one = begin(false);
    try {
      const result = parse(...given);
      if (reading !== one) return result;
      if (one.isUnderWay)
        throw new StageError('a preSubcommand hook returned a promise: use await program.parseAsync()');
      settle(one);
      return result;
    } finally {
      end(one);
    }
  };
  program.parseAsync = async (...given) => {
    const one = begin(true);
    try {
      const result = await parseAsync(...given);
      if (reading === one) await settle(one);
      return result;
    } finally {
      end(one);
    }
  };
}
