import { andThen } from '@argloom/base';
import { choice, type Introspection, introspect, option, type Plugin } from 'argloom';
import { bash } from './bash';
import { complete } from './candidates';
import { fish } from './fish';
import type { Completions } from './offers';
import { MARKER, REQUEST, type Shell } from './shell';
import { zsh } from './zsh';

const SHELLS = new Map<string | undefined, Shell>([
  ['bash', bash],
  ['zsh', zsh],
  ['fish', fish],
]);

/** The shell that the line asks a script for, if `--completion` stands there as an option. */
function scriptRequest(words: readonly string[], inside: Introspection): Shell | undefined {
  const at = words.findIndex((word) => word === '--' || word === '--completion' || word.startsWith('--completion='));
  if (at < 0 || words[at] === '--') return undefined;
  const { arguments: all, stopAtOperand } = inside.schema();
  const isValue = all.some(({ kind, names }) => kind === 'option' && names.includes(words[at - 1] ?? ''));
  if (isValue || (at > 0 && stopAtOperand)) return undefined;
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
        // `intercept` answers `--completion` before parsing, unless the word might be a value or an operand. If it was
        // this option after all, the user is told where to put it.
        onParse: () => 'give it as the first argument',
      }),
    },
    intercept(words, context) {
      const inside = introspect(context);
      const asking = words[0] === REQUEST && SHELLS.get(words[1]);
      if (!asking) {
        const shell = scriptRequest(words, inside);
        return !!shell && answer(inside, shell.script(inside.schema().name));
      }
      const line = asking.read(words.slice(2));
      // On a line of its own, after whatever the program has printed already.
      const reply = (found: Completions) => answer(inside, ['', MARKER, ...line.reply(found), ''].join('\n'));
      return andThen(complete(inside, line.before, line.current), reply);
    },
  };
}
