import { enumerate, printable, problemLines, unpainted } from '@argloom/base';
import { type Answer, type ArgumentInfo, introspect, type Plugin, type PluginContext, StageError } from 'argloom';
import { ask, isInteractive, type Question } from './terminal';

const isYesOrNo = ({ type }: ArgumentInfo): boolean => type.name === 'boolean';

/** Such as `Where to deploy (--stage) [dev, prod]: `. */
function questionFor(argument: ArgumentInfo): Question {
  const { label, help = '', secret, type } = argument;
  const choices = secret ? [] : ((type.item ?? type).choices ?? []);
  const [about] = unpainted(help).split('\n', 1);
  const hint = isYesOrNo(argument) ? 'y/n' : secret ? 'hidden' : enumerate(choices, String);
  const prompt = `${about ? `${about.replace(/\.$/, '')} (${label})` : label}${hint && ` [${hint}]`}: `;
  return { prompt: printable(prompt), isHidden: secret, choices };
}

/** Blanks around an answer are a slip, except in a secret, which may hold any character. */
function textOf(argument: ArgumentInfo, typed: string): string {
  const text = argument.secret ? typed : typed.trim();
  return isYesOrNo(argument) ? text.replace(/^y$/i, 'yes').replace(/^n$/i, 'no') : text;
}

async function answerFor(argument: ArgumentInfo): Promise<Answer | undefined> {
  const typed = await ask(questionFor(argument));
  if (typed === undefined) return undefined;
  const text = textOf(argument, typed);
  return text ? { text, file: 'prompt', mayRetry: true } : answerFor(argument);
}

/**
 * On a terminal, asks for each required argument that no layer gave, which needs `parseAsync`, `run` or `main`.
 * Elsewhere it does nothing, and the argument is reported as missing.
 */
export function promptMissing(): Plugin {
  /** The parses in which the user has declined to answer. */
  const declined = new WeakSet<PluginContext>();
  return {
    name: 'promptMissing',
    missing(key, context, refusal) {
      const inside = introspect(context);
      const { host } = inside;
      // With a host of the program's own, as under `invoke`, the terminal is not this parse's to use.
      const argument = !host.replaced().err && !declined.has(context) && isInteractive() && inside.argument(key);
      if (!argument) return undefined;
      if (!inside.progress().mayWait)
        throw new StageError('promptMissing() has to wait for an answer: use await parseAsync(), run() or main()');
      if (refusal) host.err(problemLines(host.usesColor(), 'error', refusal.message, refusal.tip));
      return answerFor(argument).then((answer) => {
        if (!answer) declined.add(context);
        return answer;
      });
    },
  };
}
