import { andThen, lastWord, ownHook } from '@argloom/base';
import { choice, type Introspection, introspect, option, type Plugin, type Preview } from 'argloom';
import { holdersUnder } from './names';
import { replyTo, SHELLS } from './reply';
import type { Shell } from './shell';

/** Whether `--completion` would be this plugin's option after these words, and not a value, an operand or a command's own. */
function isOptionAfter(before: readonly string[], inside: Introspection): boolean {
  if (!before.length) return true;
  const schema = inside.schema();
  const lazy = schema.commands.filter(({ loaded }) => !loaded);
  const at = before.findIndex((word) =>
    lazy.some(({ name, aliases }) => lastWord(name) === word || aliases.includes(word)),
  );
  if (at >= 0 || lazy.some((command) => command.default)) {
    // The answer cannot wait for a module, and any operand after the command may have started a remainder.
    const isValue = schema.arguments.some(
      ({ kind, names }) => kind === 'option' && names.includes(before.at(-1) ?? ''),
    );
    return !isValue && !schema.stopAtOperand && before.slice(at + 1).every((word) => word.startsWith('-'));
  }
  const { awaiting, stopped, command } = inside.preview(before) as Preview;
  return !awaiting && !stopped && !holdersUnder(schema, command).get('--completion')?.command;
}

/** The shell that the line asks a script for, if `--completion` stands there as an option. */
function scriptRequest(words: readonly string[], inside: Introspection): Shell | undefined {
  const at = words.findIndex((word) => word === '--' || word === '--completion' || word.startsWith('--completion='));
  if (at < 0 || words[at] === '--' || !isOptionAfter(words.slice(0, at), inside)) return undefined;
  return SHELLS.get((words[at]?.split('=')[1] ?? words[at + 1])?.toLowerCase());
}

function answer({ host }: Introspection, text: string): true {
  host.out(text);
  host.exit(0);
  return true;
}

/** Adds `--completion bash|zsh|fish`, which prints the script that the shell is to source. */
export function completion(): Plugin {
  return {
    name: 'completion',
    arguments: {
      completion: option({
        type: choice(['bash', 'zsh', 'fish']),
        valueName: 'SHELL',
        help: 'Print the completion script for a shell',
        // Reached only where `variables` below has answered, and the host's `exit` has returned.
        onParse: () => 'give it as the first argument',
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
      const reply = replyTo(words, inside);
      if (reply) return andThen(reply, (text) => answer(inside, text));
      const shell = scriptRequest(words, inside);
      return !!shell && answer(inside, shell.script(inside.schema().name));
    }),
  };
}
