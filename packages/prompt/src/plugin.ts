import {
  lastChecks,
  type Part,
  PROMPT_FILE,
  printable,
  quote,
  render,
  sayOfPrompt,
  unpainted,
  type Voice,
} from '@argloom/base';
import { type Answer, type ArgumentInfo, introspect, type Plugin, type PluginContext, StageError } from 'argloom';
import { countLines, giveBack, type Press } from './keys';
import { ask, isInteractive, type Question } from './terminal';

const isYesOrNo = ({ type }: ArgumentInfo): boolean => type.name === 'boolean';

function hintFor(argument: ArgumentInfo, choices: readonly string[], voice: Voice): Part {
  if (isYesOrNo(argument))
    return `${render(sayOfPrompt('promptYesShort'), voice)}/${render(sayOfPrompt('promptNoShort'), voice)}`;
  if (argument.secret) return sayOfPrompt('promptHidden');
  if (argument.type.name === 'json') return 'JSON';
  return choices.length ? sayOfPrompt('promptChoices', { choices }) : '';
}

/** Such as `Where to deploy (--stage) [dev, prod]: `. */
function questionFor(argument: ArgumentInfo, voice: Voice): Question {
  const { label, help = '', secret, type } = argument;
  const choices = secret ? [] : ((type.item ?? type).choices ?? []);
  const [about = ''] = unpainted(help).split('\n', 1);
  const hint = hintFor(argument, choices, voice);
  const question = sayOfPrompt('promptQuestion', { about: about.replace(/\.$/, ''), name: label, hint });
  return { prompt: printable(render(question, voice)), isHidden: secret, choices };
}

/** What `boolean()` is given for each answer to a flag. */
const MEANINGS = [
  ['promptYesShort', 'yes'],
  ['promptNoShort', 'no'],
  ['promptYes', 'yes'],
  ['promptNo', 'no'],
] as const;

/** Blanks around an answer are a slip, except in a secret, which may hold any character. */
function textOf(argument: ArgumentInfo, typed: string, voice: Voice): string {
  const text = argument.secret ? typed : typed.trim();
  if (!text || !isYesOrNo(argument)) return text;
  const meaningIn = (language: Voice) =>
    MEANINGS.find(([id]) => render(sayOfPrompt(id), language).toLowerCase() === text.toLowerCase())?.[1];
  // The program's language goes first, since its letter for no may be `y`, and the hint has shown that.
  return meaningIn(voice) ?? meaningIn({}) ?? text;
}

/** The questions of one parse. */
interface Conversation {
  /** The keys that came after the latest answer. */
  readonly ahead: Press[];
  /** The label of the argument that was asked for last. */
  label: string;
  isOver: boolean;
}

async function answerFor(argument: ArgumentInfo, ahead: Press[], voice: Voice): Promise<Answer | undefined> {
  const typed = await ask(questionFor(argument, voice), ahead);
  if (typed === undefined) return undefined;
  const text = textOf(argument, typed, voice);
  return text ? { text, file: PROMPT_FILE, mayRetry: true } : answerFor(argument, ahead, voice);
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
    message: sayOfPrompt('promptExtraLines', { name: quote(talk.label) }),
    tip: sayOfPrompt('promptExtraLinesTip'),
  });
  return true;
}

/**
 * Asks for each `required: true` argument that no layer gave, which needs `parseAsync`, `run` or `main`. It asks on
 * standard error, only if that and standard input are terminals, and never under `invoke`. Otherwise the argument is
 * reported as missing. It asks nothing on a line that is refused whatever the answers are.
 *
 * A secret is not shown, choices are listed and Tab completes them, and a flag takes `y` or `n`, or the words that
 * `messages` has for them. An answer is one value, so an option that needs several at a time is not asked for. It asks
 * again after an empty answer, or one that the type or `onParse` refuses; validators run later. An answer's source is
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
      const speaker = inside.speaker();
      if (refusal) host.err(speaker.format([refusal]).text);
      conversations.set(context, talk);
      talk.label = argument.label;
      // An answer may excuse the question that lines were kept for.
      lastChecks(context.memory).set(talk, () => talk.isOver || refuseCutAnswer(key, 0, talk, context));
      return answerFor(argument, talk.ahead, speaker.voice()).then((answer) => {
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
