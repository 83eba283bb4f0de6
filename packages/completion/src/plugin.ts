import {
  andThen,
  everyNameOf,
  lastWord,
  ownHook,
  ownTexts,
  remember,
  sayOfCompletion,
  sayOfPluginArgument,
} from '@argloom/base';
import {
  type ArgumentInfo,
  type CommandInfo,
  choice,
  type Introspection,
  introspect,
  option,
  type Plugin,
  type Preview,
  type SchemaInfo,
  UsageError,
} from 'argloom';
import { holdersUnder, type Program } from './program';
import { replyTo, SHELLS } from './reply';
import type { Shell } from './shell';

type Policy = keyof NonNullable<CommandInfo['policies']>;

/** For each policy: whether it may make a later `--completion` no option, or else why it never does. */
const MAY_END_OPTIONS: Record<Policy, ((schema: SchemaInfo) => boolean) | string> = {
  stopAtOperand: ({ stopAtOperand }) => stopAtOperand,
  extraOperands: 'options are still read after an extra operand',
  unknownOptions: 'options are still read after an unknown one',
  abbreviations: 'a name that is typed in full always means itself',
  optionAsValue: "the word after an option's name is its value under each setting",
  optionsBeforeCommand: 'options are still read after one that stands before its command',
};

/** A judgement that needs no lazy command's module. `afterCommand` is the end of `before`, from past the command's name. */
function isSurelyOptionAfter(before: readonly string[], afterCommand: readonly string[], schema: SchemaInfo): boolean {
  const previous = before.at(-1) ?? '';
  const isValue = schema.arguments.some((one) => one.kind === 'option' && everyNameOf(one).includes(previous));
  const mayHaveEnded = Object.values(MAY_END_OPTIONS).some((row) => typeof row === 'function' && row(schema));
  const mayBeInRemainder = afterCommand.some((word) => !word.startsWith('-'));
  return !isValue && !mayHaveEnded && !mayBeInRemainder;
}

/** Whether `--completion` would be this plugin's option after these words, and not a value, an operand or a command's own. */
function isOptionAfter(before: readonly string[], inside: Introspection): boolean {
  if (!before.length) return true;
  const schema = inside.schema();
  const lazy = schema.commands.filter(({ loaded }) => !loaded);
  const at = before.findIndex((word) =>
    lazy.some(({ name, aliases }) => lastWord(name) === word || aliases.includes(word)),
  );
  const previewWouldWait = at >= 0 || lazy.some((command) => command.default);
  if (previewWouldWait) return isSurelyOptionAfter(before, before.slice(at + 1), schema);
  const { awaiting, stopped, command } = inside.preview(before) as Preview;
  const isCommandsOwn = !!holdersUnder(schema, command).get('--completion')?.command;
  return !awaiting && !stopped && !isCommandsOwn;
}

/** The shell that the line asks a script for, if `--completion` stands there as an option. */
function scriptRequest(words: readonly string[], inside: Introspection): Shell | undefined {
  const at = words.findIndex((word) => word === '--' || word === '--completion' || word.startsWith('--completion='));
  if (at < 0 || words[at] === '--' || !isOptionAfter(words.slice(0, at), inside)) return undefined;
  return SHELLS.get((words[at]?.split('=')[1] ?? words[at + 1])?.toLowerCase());
}

/** The program as Tab describes it. The schema has the texts of the built-in arguments in English. */
function translated(inside: Introspection): Program {
  const spoken = (one: ArgumentInfo) => (one.builtin ? { ...one, help: inside.helpOf(one.key) ?? '' } : one);
  // Completion tells arguments apart by identity, and a lazy command may bring a new schema.
  const schemas = new Map<SchemaInfo, SchemaInfo>();
  return {
    preview: inside.preview,
    complete: inside.complete,
    schema() {
      const schema = inside.schema();
      return remember(schemas, schema, () => ({ ...schema, arguments: schema.arguments.map(spoken) }));
    },
  };
}

function answer({ host }: Introspection, text: string): true {
  host.out(text);
  host.exit(0);
  return true;
}

/**
 * Adds `--completion bash|zsh|fish|powershell`, which prints the script that the shell is to source. The option is not
 * answered where it is a value, follows `--`, or falls to a remainder or to `stopAtOperand`.
 *
 * Tab offers the commands, options and values that may come next, with descriptions in all shells but bash. It leaves
 * out what is hidden, used up or in conflict with the line so far. A former name is not offered, but its value is.
 *
 * Each Tab starts the program, and `parse` answers and exits. No type, validator or action runs, and no config or
 * argument file is read. No option's `load` is called, so the arguments that it would add are not offered.
 * What the program prints before `parse` is ignored on Tab, but would end up in the script itself.
 */
export function completion(): Plugin {
  return {
    name: 'completion',
    arguments: {
      completion: option({
        type: choice(['bash', 'zsh', 'fish', 'powershell']),
        ...ownTexts({
          help: sayOfPluginArgument('completionOptionHelp'),
          valueName: sayOfPluginArgument('shellPlaceholder'),
        }),
        // Reached only where `variables` below has answered, and the host's `exit` has returned.
        onParse() {
          throw new UsageError(sayOfCompletion('completionNotFirst'));
        },
      }),
    },
    // `intercept` cannot wait for a lazy command to tell whether the word is this option. The scan has told by now.
    variables(context) {
      const inside = introspect(context);
      const shell = SHELLS.get(context.given('completion').at(-1)?.text.toLowerCase());
      if (shell && inside.argument('completion')?.builtin) answer(inside, shell.script(inside.schema().name));
      return undefined;
    },
    intercept: ownHook((words, context) => {
      const inside = introspect(context);
      const reply = replyTo(words, translated(inside));
      if (reply) return andThen(reply, (text) => answer(inside, text));
      const shell = scriptRequest(words, inside);
      return !!shell && answer(inside, shell.script(inside.schema().name));
    }),
  };
}
