import { ARRAY, BOOLEAN, FUNCTION, misfits, type Shape, STRING } from '../declare/shape';
import { locate } from '../declare/site';
import type { CommandDeclaration } from '../declare/state';
import { compareText, quote } from '../output/text';
import { complain, type Draft } from '../schema/draft';
import { addTo, type Command, createCommand } from '../schema/model';
import { isWellFormed } from '../schema/names';
import { notDeclared, waitsForLoad } from '../schema/refs';

const COMMAND: Shape = { name: STRING, help: STRING, aliases: ARRAY, hidden: BOOLEAN, run: FUNCTION, load: FUNCTION };

const placeOf = ({ spec, site }: CommandDeclaration) => `command ${quote(String(spec?.name))} (${locate(site)})`;

const parentName = (name: string) => name.slice(0, Math.max(name.lastIndexOf(' '), 0));

export const lastWord = (name: string): string => name.slice(name.lastIndexOf(' ') + 1);

/** The command with this name. `remote add` brings `remote` into being. */
function ensure(draft: Draft, name: string): Command {
  let command = draft.commands.get(name);
  if (!command) {
    const parent = ensure(draft, parentName(name));
    command = createCommand(name, parent);
    parent.children.set(lastWord(name), command);
    draft.commands.set(name, command);
  }
  return command;
}

function problemOf({ spec }: CommandDeclaration): string | undefined {
  const misfit = misfits(spec, COMMAND);
  if (misfit || spec.name === undefined) return misfit ?? "a command needs a 'name'";
  if (!spec.name)
    return spec.load || spec.aliases ? "the command with the empty name has no 'load' or 'aliases'" : undefined;
  const isSound = spec.name.split(' ').every(isWellFormed) && (spec.aliases?.every(isWellFormed) ?? true);
  return isSound
    ? undefined
    : "a command's name is words with one space between, an alias is one word, and none starts with '-'";
}

/** A lazy command is declared twice at most: by `load`, and again by the module that it loads. */
function fill(draft: Draft, command: Command, declarations: readonly CommandDeclaration[]): void {
  const lazy = declarations.find(({ spec }) => spec.load);
  const [own, another] = declarations.filter((declaration) => declaration !== lazy);
  if (another || own?.spec.load || (own?.spec.run && lazy?.spec.run)) {
    complain(draft, `the command ${quote(command.name)} is declared twice; rename one`, declarations.map(placeOf));
  }
  // What is known before loading stays, so that help is the same before and after.
  command.help = lazy?.spec.help ?? own?.spec.help;
  command.aliases = lazy ? lazy.spec.aliases : own?.spec.aliases;
  command.hidden = lazy?.spec.hidden ?? own?.spec.hidden;
  command.run = lazy?.spec.run ?? own?.spec.run ?? lazy?.loaded?.run;
  command.unloaded = lazy?.loaded ? undefined : lazy;
  if (lazy && own?.spec.aliases?.some((alias) => !command.aliases?.includes(alias))) {
    complain(draft, "the aliases of a lazy command must be given along with 'load'", declarations.map(placeOf));
  }
}

export function build(draft: Draft): void {
  const byName = new Map<string, CommandDeclaration[]>();
  for (const declaration of draft.state.commands?.declared ?? []) {
    const problem = problemOf(declaration);
    if (problem) complain(draft, problem, [placeOf(declaration)]);
    else addTo(byName, declaration.spec.name, declaration);
  }
  const names = [...byName.keys()].sort(compareText);
  for (const name of names) fill(draft, ensure(draft, name), byName.get(name) ?? []);
  for (const command of draft.commands.values()) {
    for (const alias of command.aliases ?? []) {
      const holder = command.parent?.children.get(alias);
      if (holder) {
        const places = [holder, command].flatMap(({ name }) => byName.get(name) ?? []).map(placeOf);
        complain(draft, `${quote(alias)} names two commands; rename one`, places);
      } else command.parent?.children.set(alias, command);
    }
  }
}

export function find(draft: Draft, name: string): Command | string {
  // A module that is not loaded yet may still declare the command.
  if (draft.commands.has(name) || waitsForLoad(draft, name, undefined)) return ensure(draft, name);
  return notDeclared('command', name, draft.commands.keys());
}
