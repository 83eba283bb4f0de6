// Finds the code blocks of Markdown files.

import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '@argloom/config/files/read-text';
import { quote, UsageError } from 'argloom';
import { Lexer, type MarkedToken, type Token } from 'marked';
import { realPathOf } from '../load/paths';

interface CodeBlock {
  readonly file: string;
  readonly firstLine: number;
  readonly language: string;
  readonly lines: readonly string[];
  readonly isIgnored: boolean;
}

const markdownUnder = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.name.startsWith('.') || entry.name === 'node_modules') return [];
    if (entry.isDirectory()) return markdownUnder(path);
    return /\.(mdx?|markdown)$/i.test(path) ? [path] : [];
  });

function filesAt(path: string): string[] {
  const files = statSync(path).isDirectory() ? markdownUnder(path).sort() : [path];
  if (!files.length) throw new Error('it holds no Markdown file');
  return files;
}

function reading<T>(path: string, read: (path: string) => T): T {
  try {
    return read(path);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new UsageError(`cannot check ${quote(path)}: ${code === 'ENOENT' ? 'it does not exist' : message}`);
  }
}

const leavesOf = (tokens: readonly Token[]): MarkedToken[] =>
  (tokens as MarkedToken[]).flatMap((token) => {
    if (token.type === 'list') return token.items.flatMap((item) => leavesOf(item.tokens));
    if (token.type === 'blockquote') return leavesOf(token.tokens);
    return token.type === 'space' ? [] : [token];
  });

const LINE_NUMBER = /\0(\d+)\0/;
const unnumbered = (text: string) => text.replace(new RegExp(LINE_NUMBER, 'g'), '');

function blocksIn(file: string, word: string): CodeBlock[] {
  // The lexer keeps no positions, so the word carries its line's number through it. `readText` lets no NUL in.
  const numbered = reading(file, readText)
    .split('\n')
    .map((line, at) => line.replace(word, `$&\0${at + 1}\0`));
  const leaves = leavesOf(new Lexer().blockTokens(numbered.join('\n')));
  return leaves.flatMap((token, at) => {
    const found = token.type === 'code' && LINE_NUMBER.exec(token.text);
    if (!found) return [];
    return {
      file,
      firstLine: Number(found[1]) - token.text.slice(0, found.index).split('\n').length + 1,
      language: unnumbered(token.lang ?? '')
        .replace(/[\s{,:].*/, '')
        .toLowerCase(),
      lines: unnumbered(token.text).split('\n'),
      isIgnored: /<!--\s*argloom-ignore\s*-->\s*$/.test(unnumbered(leaves[at - 1]?.raw ?? '')),
    };
  });
}

/** The blocks that hold `word`, in the files and under the folders that `paths` name. */
export function codeBlocksWith(word: string, paths: readonly string[]): CodeBlock[] {
  const files = new Set(paths.flatMap((path) => reading(path, filesAt)).map(realPathOf));
  return [...files].flatMap((file) => blocksIn(file, word));
}
