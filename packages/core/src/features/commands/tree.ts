import { isWellFormed, quote } from '@argloom/base';
import { complain } from '../../model/draft/complain';
import { ARRAY, BOOLEAN, FUNCTION, misfits, type Shape, STRING, STRINGS } from '../../model/errors/shape';
import { locate } from '../../model/errors/site';
import { createCommand } from '../../model/schema/commands';
import { POLICIES } from '../../model/schema/policies';
import { notDeclared, waitsForLoad } from '../../model/schema/refs';
import type { CommandDeclaration } from '../../records/declarations';
import type { Command } from '../../records/schema';
import type { CommandSpec, Policies } from '../../records/spec';
import type { Draft } from '../../records/state';
import { dropCopies } from '../reruns/copies';

const COMMAND: Shape<Omit<CommandSpec, keyof Policies>> = {
  name: STRING,
  key: STRING,
  help: STRING,
  title: STRING,
  description: STRING,
  examples: STRINGS,
  footer: STRING,
  deprecated: STRING,
  default: BOOLEAN,
  aliases: ARRAY,
  hidden: BOOLEAN,
  run: FUNCTION,
  load: FUNCTION,
};

const placeOf = ({ spec, site }: CommandDeclaration) => `command ${quote(String(spec?.name))} (${locate(site)})`;

/** The command with this name. `remote add` brings `remote` into being. */
function ensure(draft: Draft, name: string): Command {
  let command = draft.commands.get(name);
  if (!command) {
    const space = name.lastIndexOf(' ');
    const parent = space < 0 ? draft.root : ensure(draft, name.slice(0, space));
    command = createCommand(name, parent);
    parent.children.set(name.slice(space + 1), command);
    draft.commands.set(name, command);
  }
  return command;
}

function problemOf(spec: CommandSpec): string | undefined {
  const misfit = misfits(spec, { ...COMMAND, ...POLICIES });
  if (misfit || spec.name === undefined) return misfit ?? "a command needs a 'name'";
  const { name, aliases } = spec;
  if (!name)
    return spec.load || aliases || spec.default
      ? "the command with the empty name has no 'load' or 'aliases', and is no 'default'"
      : undefined;
  const isSound =
    (isWellFormed(name) || name.split(' ').every(isWellFormed)) && (!aliases || aliases.every(isWellFormed));
  return isSound
    ? undefined
    : "a command's name is words with one space between, an alias is one word, and none starts with '-'";
}

function declarationsOf(draft: Draft, commands: readonly Command[]): CommandDeclaration[] {
  const declared = draft.state.commands?.declared ?? [];
  return declared.filter(({ spec }) => commands.some(({ name }) => name === spec?.name));
}

const placesOf = (draft: Draft, ...commands: Command[]): string[] => declarationsOf(draft, commands).map(placeOf);

/** A lazy command may be declared a second time, by the module that it loads. */
function merge(draft: Draft, command: Command, first: CommandDeclaration, second: CommandDeclaration): void {
  const [lazy, own] = first.spec.load ? [first, second.spec] : [second, first.spec];
  const { spec } = lazy;
  const refuse = (problem: string) => complain(draft, problem, placesOf(draft, command));
  if (!spec.load || own.load || (own.run && spec.run) || declarationsOf(draft, [command]).length > 2) {
    const isAlike = spec.help === own.help && !spec.load === !own.load;
    const ifCopy = isAlike ? ". If they are two builds of one module, give it a 'key'" : '';
    refuse(`the command ${quote(command.name)} is declared twice; rename one${ifCopy}`);
  } else if (own.aliases?.some((alias) => !spec.aliases?.includes(alias))) {
    refuse("the aliases of a lazy command must be given along with 'load'");
  } else if (own.default && !spec.default) refuse("a lazy command's 'default' must be given along with 'load'");
  // What was given along with `load` wins, as help has shown it already.
  fill(command, { ...lazy, spec: { ...own, ...spec } });
  command.unloaded &&= lazy;
}

function fill(command: Command, declaration: CommandDeclaration): void {
  const { spec, loaded } = declaration;
  command.declaration = declaration;
  command.help = spec.help;
  command.aliases = spec.aliases;
  command.hidden = spec.hidden;
  command.run = spec.run ?? loaded?.run;
  command.unloaded = spec.load && !loaded ? declaration : undefined;
}

function addAliases(draft: Draft, command: Command): void {
  for (const alias of command.aliases ?? []) {
    const holder = command.parent?.children.get(alias);
    if (holder) complain(draft, `${quote(alias)} names two commands; rename one`, placesOf(draft, holder, command));
    else command.parent?.children.set(alias, command);
  }
}

function makeDefault(draft: Draft, command: Command, parent: Command): void {
  const other = parent.defaultChild ?? (parent.run && parent);
  if (other)
    complain(
      draft,
      `${quote(command.name)} cannot be the default: a line without a command runs ${quote(other.name)} already`,
      placesOf(draft, other, command),
    );
  parent.defaultChild = command;
}

export function build(draft: Draft): void {
  dropCopies(draft.state);
  draft.state.commands?.declared.forEach((declaration) => {
    // The tree is built again after each lazy command has loaded. A spec that passed once need not be checked again.
    const problem = declaration.isSound ? undefined : problemOf(declaration.spec);
    declaration.isSound = !problem;
    if (problem) complain(draft, problem, [placeOf(declaration)]);
    else {
      const command = ensure(draft, declaration.spec.name);
      if (command.declaration) merge(draft, command, command.declaration, declaration);
      else fill(command, declaration);
    }
  });
  for (const command of draft.commands.values()) {
    addAliases(draft, command);
    if (command.parent && command.declaration?.spec.default) makeDefault(draft, command, command.parent);
  }
}

export function find(draft: Draft, name: string): Command | string {
  // A module that is not loaded yet may still declare the command, and a worker may never load it.
  if (draft.commands.has(name) || draft.isPartial || waitsForLoad(draft, name, undefined)) return ensure(draft, name);
  return notDeclared('command', name, draft.commands.keys());
}
