// Checks the program's command lines in Markdown files. No finding quotes its line, which may hold a secret.

import { lastWord } from '@argloom/base';
import type { Diagnostic } from 'argloom';
import { type Call, callsOf, PLACEHOLDER } from '../lines/script';
import { plainWords } from '../lines/shell';
import { relativePaths } from '../load/paths';
import type { Snapshot } from '../load/snapshot';
import { codeBlocksWith } from './code-blocks';
import { judgeFor, wordsAfterName } from './judge';
import type { Problem } from './report';
import type { Warning } from './warnings';

const SCRIPTS = ['', 'sh', 'bash', 'zsh', 'shell', 'shellscript', 'fish'];
const TRANSCRIPTS = ['console', 'terminal', 'shell-session', 'sh-session', 'shellsession', 'text', 'txt'];

/** A synopsis such as `--color/--no-color`. */
const ALTERNATIVES = /\s-[\w-]+\/-/;

/** A variable whose value is not known is left unset, which excuses whatever it could give. */
const variablesOf = ({ assignments }: Call) =>
  Object.fromEntries(
    assignments
      .flatMap((one) => plainWords(one) ?? [])
      .filter((one) => !one.includes(PLACEHOLDER))
      .map((one) => one.split(/=(.*)/, 2)),
  );

export function checkDocuments(snapshot: Snapshot, paths: readonly string[]) {
  const { name } = snapshot.schema;
  const judge = judgeFor(snapshot, { mayLackRequired: true });

  const { commands, arguments: all } = snapshot.schema;
  const commandWords = new Set(
    commands.flatMap(({ name, aliases = [] }) => (name ? [lastWord(name), ...aliases] : [])),
  );
  const takingSeveral = new Set(all.flatMap((one) => (one.variadic && one.variadic.min > 1 ? one.names : [])));

  /** Whether a placeholder may stand for the command, or for several values, so that the words after it cannot be read. */
  const mayShift = (words: readonly string[]) =>
    words.some((word, at) => {
      const before = words.slice(0, at);
      const previous = before.at(-1) ?? '';
      const mayBeCommand = commandWords.size && previous[0] !== '-' && !before.some((one) => commandWords.has(one));
      return word === PLACEHOLDER && (mayBeCommand || takingSeveral.has(previous));
    });

  /** Returns nothing for a line that is passed over. */
  function objectionsTo(call: Call): Diagnostic[] | undefined {
    const words = call.showsError || ALTERNATIVES.test(call.rest) ? undefined : wordsAfterName(call.rest);
    const verdict = words && judge({ words, variables: variablesOf(call) });
    if (!words || typeof verdict !== 'object') return undefined;
    if (mayShift(words) && verdict.some(({ severity }) => severity === 'error')) return undefined;
    const isOpen = ({ code, index = -1, message }: Diagnostic) =>
      (code === 'missing-dependency' ? words.join() : `${words[index]} ${message}`).includes(PLACEHOLDER);
    // A placeholder where no value is expected may stand for a command or for options.
    if (verdict.some((one) => isOpen(one) && one.severity === 'error' && one.code !== 'bad-value')) return undefined;
    return verdict.filter((one) => one.code === 'deprecated' || (one.code !== 'missing-required' && !isOpen(one)));
  }

  const problems: Problem[] = [];
  const warnings: Warning[] = [];
  const counts = { checked: 0, skipped: 0 };
  for (const { file, firstLine, language, lines, isIgnored } of codeBlocksWith(name, paths)) {
    const isTranscript = TRANSCRIPTS.includes(language);
    if (!isTranscript && !SCRIPTS.includes(language)) continue;
    for (const call of callsOf(name, lines, isTranscript)) {
      const objections = isIgnored ? undefined : objectionsTo(call);
      counts[objections ? 'checked' : 'skipped']++;
      const line = firstLine + call.at;
      const where = { place: `${file}:${line}`, file: relativePaths(file), line };
      for (const { severity, message, tip } of objections ?? []) {
        if (severity === 'error')
          problems.push({ code: 'docs-refused', message: `a line is refused: ${message}`, ...where, tip });
        else warnings.push({ code: 'docs-warns', message: `a line gets a warning: ${message}`, ...where, tip });
      }
    }
  }
  return { problems, warnings, counts };
}
