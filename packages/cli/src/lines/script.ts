// Finds one program's commands in a shell script or a transcript.

import { escapeRegExp } from '@argloom/base';
import { CMD_VARIABLE } from './shell';

/** What stands for each part of a word that the reader or the shell would fill in. */
export const PLACEHOLDER = 'PLACEHOLDER';

const anyOf = (...patterns: RegExp[]) => patterns.map(({ source }) => source).join('|');

const QUOTED = anyOf(/'[^']*'/, /"(?:\\.|\$\([^()]*\)|[^"\\])*"/);
const WORD = `(?:${QUOTED}|\\S)`;
const UNKNOWN = anyOf(
  /[$<]\((?:[^()]|\([^()]*\))*\)/,
  /`[^`]*`/,
  /\$?\{+[^{}]*\}+/,
  /\$(?:\w+|[@*])/,
  /<[^\s<>](?:[^<>]*[^\s<>])?>/,
  /[*?~]/,
  CMD_VARIABLE,
);
const SYNTAX = new RegExp(
  [
    `(${QUOTED}|\\\\.)`,
    `(${UNKNOWN})`,
    '(?<!\\S)#.*',
    `\\s*(?:(?<!\\S)\\d|&)?(?!${UNKNOWN})(?:>+|<+)&?\\s*(?:${QUOTED}|${UNKNOWN}|[^\\s|&;])+`,
    '([|&;]+)',
  ].join('|'),
  'g',
);

/** The commands of a line, without its comment and redirections. */
const commandsOf = (line: string): string[] =>
  line
    .replace(SYNTAX, (_, quoted?: string, unknown?: string, separator?: string) => {
      if (quoted?.startsWith('"')) return quoted.replace(new RegExp(UNKNOWN, 'g'), PLACEHOLDER);
      return quoted ?? (unknown ? PLACEHOLDER : separator ? '\n' : '');
    })
    .split('\n')
    .map((command) => command.trim());

/** What may stand before a program's name, and leaves its words as they are. */
const RUNNER = anyOf(
  /(?:npx|pnpx|bunx|npm exec(?: +-y| +--yes)? +--)(?: +(?:-y|--yes|--no|--no-install|--bun|--))*/,
  /(?:pnpm|yarn|bun)(?: +(?:exec|dlx|run|x))?/,
  /sudo|env|cross-env|time|exec|if|then|else|while|until|do|!/,
);

/** One use of a program. */
export interface Call {
  /** The index of the line on which it starts. */
  readonly at: number;
  /** The assignments before the program's name, and the text after it. */
  readonly assignments: readonly string[];
  readonly rest: string;
  readonly showsError: boolean;
}

const PROMPT = /^\s*[$%❯] +/;

/** Where some line has a prompt, or `needsPrompt` is set, the lines without one are output. */
export function callsOf(program: string, lines: readonly string[], needsPrompt: boolean): Call[] {
  const assignment = new RegExp(`\\w+=${WORD}*`, 'g');
  const name = `(?:\\./|\\S*node_modules/\\.bin/)?${escapeRegExp(program)}(?:@\\S+)?`;
  const start = new RegExp(`^((?:(?:${assignment.source}|${RUNNER})\\s+)*?)${name}(?!\\S)`);
  const isTranscript = needsPrompt || lines.some((line) => PROMPT.test(line));
  const calls: Call[] = [];
  for (let next = 0; next < lines.length; ) {
    const at = next;
    let line = lines[next++] ?? '';
    if (isTranscript && !PROMPT.test(line)) continue;
    while (/\\$/.test(line) && !/^\s*#/.test(line) && next < lines.length) {
      line = (line.slice(0, -1) + lines[next++]?.replace(/^> /, ' ')).replace(/\s\s+/g, ' ');
    }
    const heredocEnd = /(?<!<)<<-?\s*['"\\]?(\w+)/.exec(line)?.[1];
    while (heredocEnd && next < lines.length && lines[next++]?.replace(/^> /, '').trim() !== heredocEnd);
    const showsError = /^\W*(\S+: )?error\b/i.test(lines[next] ?? '');
    const [, substituted = ''] = /^[^#']*?\$\(([^()]*)\)/.exec(line) ?? [];
    for (const command of [line.replace(PROMPT, ''), substituted].flatMap(commandsOf)) {
      const [head, before = ''] = start.exec(command) ?? [];
      if (!head) continue;
      calls.push({ at, assignments: before.match(assignment) ?? [], rest: command.slice(head.length), showsError });
    }
  }
  return calls;
}
