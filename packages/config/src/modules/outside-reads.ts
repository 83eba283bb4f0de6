// What a module's code may read that cannot be watched. It is judged from the text, and what is unclear counts as a yes.

import { isBuiltin } from 'node:module';
import { dirname, join, resolve, sep } from 'node:path';
import { quote } from '@argloom/base';
import { identityOf } from '../files/once';
import { isOwn, isPathSpecifier, packageFolder, splitSpecifier } from './resolve';

/** The runtime's modules that are not for reading files, other programs or the network. */
const HARMLESS = /^(?:node:)?(?:assert|buffer|crypto|module|os|path|process|url|util)(?:\/|$)/;

const COMPUTED = /(?<![\w$]|[^.]\.)(?:import|require)\s*\((?!\s*(?:'[^']*'|"[^"]*"|`[^`$]*`)\s*[,)])/;

const READER = /\b(?:fetch|getBuiltinModule|loadEnvFile)(?=\s*\()|\b(?:Bun|Deno)(?=\??\.)/;

/** A program answers for its own package, which config files import for helpers such as `defineConfig`. */
const isProgramIn = (folder: string) => identityOf(process.argv[1] ?? '').startsWith(join(identityOf(folder), sep));

function isOutside(name: string, folder: string): boolean {
  if (isBuiltin(name)) return !HARMLESS.test(name);
  if (isPathSpecifier(name)) return !isOwn(resolve(folder, name));
  // Which file a package or a `#name` stands for depends on a package.json and on conditions, even in a workspace.
  if (/^(?:#|(?:https?|npm|jsr|bun):)/.test(name)) return true;
  const root = packageFolder(splitSpecifier(name).name, folder);
  // What names nothing was no import, as in `Buffer.from('abc')`.
  return !!root && !isProgramIn(root);
}

/** The first such thing in a module's code, such as `imports 'node:fs'`. `names` are those that it imports. */
export function outsideRead(file: string, code: string, names: readonly string[]): string | undefined {
  if (file.endsWith('.json')) return undefined;
  if (COMPUTED.test(code)) return 'imports a computed name';
  const name = names.find((one) => isOutside(one, dirname(file)));
  if (name) return `imports ${quote(name)}`;
  const [reader] = READER.exec(code) ?? [];
  return reader && `uses ${reader}`;
}
