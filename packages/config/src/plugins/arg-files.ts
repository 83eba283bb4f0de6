import { dirname, isAbsolute, join } from 'node:path';
import { bare, MASK, type Message, missingPathTip, ownHook, remember, sayOfArgFile, sayOfFile } from '@argloom/base';
import { type FileWord, introspect, type Plugin, type PluginContext } from 'argloom';
import { FileError, filePlace, reporting } from '../files/file-error';
import { DEEPEST_ARG_FILE, MOST_READS, MOST_WORDS } from '../files/limits';
import { identityIn, noteFile } from '../files/once';
import { checkNoOptions } from '../files/options';
import { isMissing, readText } from '../files/read-text';
import { type SplitWord, splitWords, tooManyWords } from './split-words';

interface OpenFile {
  readonly name: string;
  readonly identity: string;
}

/** An `@file` word inside a file, with the files that led to it. */
interface Include extends SplitWord {
  readonly chain: readonly OpenFile[];
}

/** What one reading of the line has used up. */
interface Usage {
  words: number;
  reads: number;
  readonly cycles: Set<string>;
  /** By name, so that a file named many times is read and reported once. */
  readonly files: Map<string, readonly SplitWord[]>;
}

/** A file named in another is looked for beside that one first, then in the working directory. */
function locate(name: string, from: FileWord | undefined): string {
  if (!from || isAbsolute(name) || /^\/(dev|proc)\//.test(from.file)) return name;
  const beside = join(dirname(from.file), name);
  return isMissing(beside) && !isMissing(name) ? name : beside;
}

/** Whether the program may take an operand. A lazy command's are unknown until it is chosen. */
function takesOperands(context: PluginContext): boolean {
  const { arguments: all, commands } = introspect(context).schema();
  return all.some(({ kind }) => kind === 'positional') || commands.some(({ loaded }) => !loaded);
}

const missing = (context: PluginContext, tip?: Message) =>
  new FileError(sayOfArgFile('argFileMissing'), {
    tip: tip ?? (takesOperands(context) ? sayOfArgFile('argFileOperandTip') : undefined),
  });

/** A word that names no file may have been meant as an operand, and so be a secret. */
const hasSecretOperand = (context: PluginContext): boolean =>
  introspect(context)
    .schema()
    .arguments.some(({ kind, secret }) => kind === 'positional' && secret);

function wordsOf(file: string, usage: Usage, context: PluginContext): readonly SplitWord[] {
  const known = usage.files.get(file);
  if (known) return known;
  usage.files.set(file, []);
  if (isMissing(file)) {
    noteFile(context, file, sayOfFile('fileStateNotFound'));
    throw missing(context, missingPathTip(file));
  }
  const words = splitWords(readText(file, context), file);
  usage.files.set(file, words);
  return words;
}

function include(file: string, outer: readonly OpenFile[], usage: Usage, context: PluginContext): readonly FileWord[] {
  if (++usage.reads > MOST_READS) throw new FileError(sayOfArgFile('argFilesTooMany'), { code: 'limit' });
  const identity = identityIn(context, file);
  const chain = [...outer, { name: file, identity }];
  const again = outer.findIndex((open) => open.identity === identity);
  if (again >= 0) {
    // A file that names itself several times has one mistake.
    if (usage.cycles.has(identity)) return [];
    usage.cycles.add(identity);
    const files = chain.slice(again).map(({ name }) => bare(name));
    throw new FileError(sayOfArgFile('argFilesCycle', { files }));
  }
  if (chain.length > DEEPEST_ARG_FILE) throw new FileError(sayOfArgFile('argFilesTooDeep'), { code: 'limit' });
  const words = wordsOf(file, usage, context);
  // A nested `@file` word was counted with its own file's words. These words replace it, so it is subtracted.
  usage.words += words.length - Math.min(outer.length, 1);
  if (usage.words > MOST_WORDS) throw tooManyWords();
  return words.map((word) => (word.isInclude ? ({ ...word, chain } satisfies Include) : word));
}

/**
 * Expands `@file` to the words in the file, except after `--`, in a remainder and as an option's value.
 *
 * Blanks and line breaks separate words, single and double quotes group them, and a word that starts with `#` begins a
 * comment. Nothing is expanded. Backslashes are ordinary characters, so that Windows paths survive, except in `\"`
 * inside double quotes and alone at the end of a line.
 *
 * A file may name others, which are looked for beside it and then in the working directory. A quoted `"@word"` is text.
 */
export function argFiles(): Plugin;
export function argFiles(options?: unknown): Plugin {
  checkNoOptions('argFiles', options);
  const usages = new WeakMap<PluginContext, Usage>();
  const secretOperands = new WeakMap<PluginContext, boolean>();
  return {
    name: 'argFiles',
    expand: ownHook((word, from: (Partial<Include> & FileWord) | undefined, context) => {
      if (word.length < 2 || word[0] !== '@' || from?.isInclude === false) return undefined;
      const usage = remember(
        usages,
        context,
        (): Usage => ({ words: 0, reads: 0, cycles: new Set(), files: new Map() }),
      );
      const file = locate(word.slice(1), from);
      const mayBeSecret =
        !usage.files.has(file) && isMissing(file) && remember(secretOperands, context, () => hasSecretOperand(context));
      const read = () => {
        if (mayBeSecret) throw missing(context);
        return include(file, from?.chain ?? [], usage, context);
      };
      // Only the core knows the word's index, and fills it in.
      const source = { kind: 'argv', index: -1, file: mayBeSecret ? MASK : file } as const;
      return reporting(context, source, read, from && filePlace(from.file, from.line)) ?? [];
    }),
  };
}
