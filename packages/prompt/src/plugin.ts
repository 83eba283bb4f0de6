import { enumerate, lastChecks, printable, problemLines, quote, unpainted } from '@argloom/base';
import { type Answer, type ArgumentInfo, introspect, type Plugin, type PluginContext, StageError } from 'argloom';
import { countLines, giveBack, type Press } from './keys';
import { ask, isInteractive, type Question } from './terminal';

const isYesOrNo = ({ type }: ArgumentInfo): boolean => type.name === 'boolean';

/** Such as `Where to deploy (--stage) [dev, prod]: `. */
function questionFor(argument: ArgumentInfo): Question {
  const { label, help = '', secret, type } = argument;
  const choices = secret ? [] : ((type.item ?? type).choices ?? []);
  const [about] = unpainted(help).split('\n', 1);
  const expected = type.name === 'json' ? 'JSON' : enumerate(choices, String);
  const hint = isYesOrNo(argument) ? 'y/n' : secret ? 'hidden' : expected;
  const prompt = `${about ? `${about.replace(/\.$/, '')} (${label})` : label}${hint && ` [${hint}]`}: `;
  return { prompt: printable(prompt), isHidden: secret, choices };
}

/** Blanks around an answer are a slip, except in a secret, which may hold any character. */
function textOf(argument: ArgumentInfo, typed: string): string {
  const text = argument.secret ? typed : typed.trim();
  return isYesOrNo(argument) ? text.replace(/^y$/i, 'yes').replace(/^n$/i, 'no') : text;
}

/** The questions of one parse. */
interface Conversation {
  /** The keys that came after the latest answer. */
  readonly ahead: Press[];
  /** The label of the argument that was asked for last. */
  label: string;
  isOver: boolean;
}

async function answerFor(argument: ArgumentInfo, ahead: Press[]): Promise<Answer | undefined> {
  const typed = await ask(questionFor(argument), ahead);
  if (typed === undefined) return undefined;
  const text = textOf(argument, typed);
  return text ? { text, file: 'prompt', mayRetry: true } : answerFor(argument, ahead);
}

/** At most this many other questions are still to come. */
function questionsBesides(asked: string, context: PluginContext): number {
  const inside = introspect(context);
  return inside.values().filter(({ key, isSet }) => key !== asked && !isSet && inside.argument(key)?.required).length;
}

/**
 * Lines that no question takes may be the rest of the answer, which would have been cut to its first. They are refused
 * before the next question, which would show a line of a secret as its answer.
 */
function refuseCutAnswer(key: string, questionsLeft: number, talk: Conversation, context: PluginContext): boolean {
  if (countLines(talk.ahead) <= questionsLeft) return false;
  context.report({
    code: 'bad-value',
    argument: key,
    message: `more lines came with the answer for ${quote(talk.label)}, and the terminal did not say whether they were pasted`,
    tip: 'answer with one line, or give a text of several lines in another way',
  });
  return true;
}

/**
 * Asks for each `required: true` argument that no layer gave, which needs `parseAsync`, `run` or `main`. It asks on
 * standard error, only if that and standard input are terminals, and never under `invoke`. Otherwise the argument is
 * reported as missing. It asks nothing on a line that is refused whatever the answers are.
 *
 * A secret is not shown, choices are listed and Tab completes them, and a flag takes `y` or `n`. An answer is one
 * value, so an option that needs several at a time is not asked for. It asks again after an empty answer, or one that
 * the type or `onParse` refuses; validators run later. An answer's source is
 * `{ kind: 'config', file: 'prompt', key: '' }`.
 */
export function promptMissing(): Plugin {
  const conversations = new WeakMap<PluginContext, Conversation>();
  return {
    name: 'promptMissing',
    missing(key, context, refusal) {
      const inside = introspect(context);
      const { host } = inside;
      const talk = conversations.get(context) ?? { ahead: [], label: '', isOver: false };
      // With a host of the program's own, as under `invoke`, the terminal is not this parse's to use.
      const argument = !host.replaced().err && !talk.isOver && isInteractive() && inside.argument(key);
      if (!argument) return undefined;
      if (!inside.progress().mayWait)
        throw new StageError('promptMissing() has to wait for an answer: use await parseAsync(), run() or main()');
      if (refusal) host.err(problemLines(host.usesColor(), 'error', refusal.message, refusal.tip));
      conversations.set(context, talk);
      talk.label = argument.label;
      // An answer may excuse the question that lines were kept for.
      lastChecks(context.memory).set(talk, () => talk.isOver || refuseCutAnswer(key, 0, talk, context));
      return answerFor(argument, talk.ahead).then((answer) => {
        talk.isOver = !answer || refuseCutAnswer(key, questionsBesides(key, context), talk, context);
        return talk.isOver ? undefined : answer;
      });
    },
    parsed(context) {
      const talk = conversations.get(context);
      if (talk && !talk.isOver) giveBack(talk.ahead);
    },
  };
}
