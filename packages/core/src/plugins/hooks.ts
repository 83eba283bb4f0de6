import { STATE } from '../declare/state';
import { report } from '../output/diagnostics';
import type { Run } from '../parse/run';
import { argumentNamed } from '../schema/refs';
import type { Plugin, PluginContext } from './plugin';

/** Where the `argloom` command leaves a plugin that stops any program at its `parse` call. */
const PROBE = Symbol.for('argloom.probe');

export function contextOf(run: Run): PluginContext {
  run.context ??= {
    [STATE]: run.state,
    get command() {
      return run.command.name;
    },
    textsOf(ref) {
      const wanted = argumentNamed(run.schema, run.command, ref);
      return run.plan.flatMap(({ argument, text }) => (argument === wanted && text !== undefined ? [text] : []));
    },
    report: ({ code, message, tip, severity }) => report(run, code, message, undefined, run.expanding, tip, severity),
  } as PluginContext;
  return run.context;
}

/** Offers the whole line to the plugins. Returns what the first one to take it returned. */
export function intercept(run: Run, start: number): boolean | PromiseLike<unknown> {
  const probe = (globalThis as { [PROBE]?: Plugin })[PROBE];
  const plugins = probe ? [probe] : run.schema.settings.plugins;
  if (!plugins) return false;
  for (const plugin of plugins) {
    const taken = plugin.intercept?.(run.words.slice(start), contextOf(run));
    if (taken) return taken;
  }
  return false;
}

/** Offers the word at `at` to the plugins. Returns whether one replaced it. */
export function expandWord(run: Run, at: number): boolean {
  const { words } = run;
  for (const plugin of run.schema.settings.plugins ?? []) {
    run.expanding = at;
    const expanded = plugin.expand?.(words[at] as string, run.expansion?.read[at]?.from, contextOf(run));
    run.expanding = -1;
    if (!expanded) continue;
    // The words after it go on a stack, so that each further expansion costs only its own words.
    run.expansion ??= { read: words.map((text, index) => ({ text, index })), unread: [] };
    const { read, unread } = run.expansion;
    const [replaced, ...later] = read.splice(at);
    words.length = at;
    for (const word of later.reverse()) unread.push(word);
    for (const from of expanded.toReversed()) unread.push({ text: from.text, index: replaced?.index ?? at, from });
    return true;
  }
  return false;
}

/** Moves the next unread word onto the line. */
export function pullWord({ expansion, words }: Run): string | undefined {
  const word = expansion?.unread.pop();
  if (word) {
    expansion?.read.push(word);
    words.push(word.text);
  }
  return word?.text;
}
