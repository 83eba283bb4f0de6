import { addTo, enumerate, quote, remember, suggest } from '@argloom/base';
import type { Group, Site } from '../../records/declarations';
import type { FieldRef, Ref } from '../../records/ref';
import type { Argument, Command, RefIndex, Schema } from '../../records/schema';
import { SchemaError } from '../errors/errors';
import { canMeet, isWithin, keyOf, twinsSeenFrom, withId } from './commands';
import { withPrefix } from './names';

function indexOf(schema: Schema): RefIndex {
  if (schema.refIndex) return schema.refIndex;
  const index: RefIndex = { fields: new Map(), members: new Map(), everywhere: new Map() };
  for (const argument of schema.arguments.concat(schema.excluded)) {
    const { id, declaredId } = argument;
    for (const one of [argument, ...argument.copies]) {
      remember(index.fields, one.group.owner, () => new Map()).set(one.field, argument);
      remember(index.members, one.group, () => new Map()).set(one.declaredId, argument);
    }
    for (const key of new Set([id, declaredId, keyOf(argument)])) addTo(index.everywhere, key, argument);
  }
  schema.refIndex = index;
  return index;
}

function ownerOf(schema: Schema, ref: FieldRef | undefined): object | undefined {
  try {
    const { owner } = ref as FieldRef;
    return indexOf(schema).fields.has(owner) || typeof owner !== 'function' ? owner : owner();
  } catch {
    // The owner is a class that only passes its fields on. Or else it is not initialised yet, and then has no fields here.
    return ref?.owner;
  }
}

/** The declaration that holds a ref. */
export interface Holder {
  readonly group: Group;
  readonly site: Site;
}

export function argumentOfField(schema: Schema, ref: FieldRef, holder?: Holder): Argument | undefined {
  const { fields } = indexOf(schema);
  const owner = ownerOf(schema, ref);
  const named = owner && fields.get(owner)?.get(ref.field);
  // A subclass, such as one that a class decorator returned, stands for the class whose field it inherits.
  const inherited = (from: object | null): Argument | undefined =>
    typeof from === 'function'
      ? (fields.get(from)?.get(ref.field) ?? inherited(Object.getPrototypeOf(from)))
      : undefined;
  if (!holder || !owner || !{}.isPrototypeOf.call(owner, holder.group.owner)) return named ?? inherited(owner ?? null);
  // A member that a subclass inherits refers to the subclass's copy of a field, as an id would.
  const isInherited =
    !named || [...named.group.fields, ...named.group.callbacks].some(({ site }) => site === holder.site);
  return (isInherited && fields.get(holder.group.owner)?.get(ref.field)) || named;
}

/** Every argument that a ref may stand for under some command. Each subclass has its own copy of a base class's field. */
function meaningsOf(schema: Schema, ref: Ref): Argument[] {
  const { everywhere, fields } = indexOf(schema);
  if (typeof ref === 'string') return everywhere.get(ref) ?? [];
  const base = ownerOf(schema, ref);
  const copies = [...fields].flatMap(([owner, own]) =>
    base && {}.isPrototypeOf.call(base, owner) ? (own.get(ref.field) ?? []) : [],
  );
  return [...new Set(copies.flatMap((copy) => copy.twins ?? copy))];
}

/** The one of some arguments that is nearest to `command`, going outwards. There is none if two are equally near. */
function innermost(all: readonly Argument[], command: Command | undefined): Argument | undefined {
  const [first, second] = all.filter((one) => one.command === command);
  return second ? undefined : (first ?? (command && innermost(all, command.parent)));
}

/** The arguments that an id could mean when none of `command`'s own or inherited ones has it. */
function elsewhere(schema: Schema, id: string, command: Command): Argument[] {
  const all = meaningsOf(schema, id);
  const related = all.filter((one) => canMeet(one.command, command));
  return related.length ? related : all;
}

/** Resolves a ref as seen from `command`: in the holder's group first, then outwards, then wherever it is unique. */
export function findRef(schema: Schema, ref: Ref, command: Command, holder?: Holder): Argument | undefined {
  if (typeof ref !== 'string') {
    const found = argumentOfField(schema, ref, holder);
    return (found && twinsSeenFrom(found, command)[0]) ?? innermost(meaningsOf(schema, ref), command) ?? found;
  }
  const group = holder?.group;
  const near = withId(command, ref);
  const options = (group?.original ?? group)?.options ?? {};
  // The holder's own group takes precedence, but can give another answer only under a prefix or after `adjust`.
  // Otherwise the index of refs need not be built.
  if (near && !options.prefix && !schema.adjusted) return near;
  const members = group && indexOf(schema).members.get(group);
  const found = members?.get(withPrefix(options, ref)) ?? members?.get(ref) ?? near;
  if (found) return found;
  const [first, ...others] = elsewhere(schema, ref, command);
  return others.every(({ declaration }) => declaration === first?.declaration) ? first : undefined;
}

export const refText = (ref: Ref): string =>
  typeof ref === 'string' ? quote(ref) : `ref(..., ${quote(String(ref?.field))})`;

/** Whether `command` may lack arguments: its module or an ancestor's has not been loaded, or the schema is a worker's. */
export function isIncomplete(schema: Schema, command: Command | undefined): boolean {
  return !!command && (schema.isPartial || !!command.unloaded || isIncomplete(schema, command.parent));
}

/** Whether a lazy command's module, not loaded yet, may still declare what the ref names. */
export function waitsForLoad(schema: Schema, ref: Ref, from: Command | undefined): boolean {
  const namesCommand = typeof ref === 'string' && ref.includes(' ');
  const mayDeclare = (one: Command) => (namesCommand ? ref.startsWith(`${one.name} `) : !!from && isWithin(one, from));
  return isIncomplete(schema, from) || [...schema.commands.values()].some((one) => one.unloaded && mayDeclare(one));
}

/** Whether some command declares what the ref names, or may once its module is loaded. */
export const isDeclarable = (schema: Schema, ref: Ref): boolean =>
  !!findRef(schema, ref, schema.root) || meaningsOf(schema, ref).length > 0 || waitsForLoad(schema, ref, schema.root);

/** The argument that a key such as `dev network` means, where its command does not declare it but inherits it. */
export function inheritedBy({ commands, arguments: all }: Schema, ref: Ref): Argument | undefined {
  const [, name = '', id] = /(.*) (.*)/.exec(`${ref}`) ?? [];
  return all.find((one) => one.id === id && isWithin(commands.get(name), one.command));
}

/** Says why a ref resolves to nothing. */
export function unknownRef(schema: Schema, ref: Ref, withTip = true): string {
  if (typeof ref !== 'string' && meaningsOf(schema, ref).length)
    return `${refText(ref)} names a field of a base class: name the subclass that is meant`;
  if (typeof ref !== 'string')
    return `${refText(ref)} is no argument: name a declared field of a class, or of what define() returned`;
  const candidates = elsewhere(schema, ref, schema.root);
  if (candidates.length > 1)
    return `${quote(ref)} is ambiguous: write ${enumerate(candidates.map(keyOf), quote, 'or')}`;
  const inherited = inheritedBy(schema, ref);
  if (inherited) return `the command in ${quote(ref)} only inherits that argument: write ${quote(keyOf(inherited))}`;
  const ids = withTip ? schema.arguments.map(({ id }) => id) : [];
  return notDeclared('argument', ref, ids);
}

export function notDeclared(what: string, name: string, candidates: Iterable<string>): string {
  const tip = suggest(name, candidates);
  return `no ${what} is declared as ${quote(name)}; ${tip ? `${tip} Or ` : ''}is its module not imported?`;
}

/** Resolves a ref that a query gave. One that only other commands have, loaded or not, may give nothing. Any other throws. */
export function queried(schema: Schema, command: Command, ref: Ref): Argument | undefined {
  const argument = findRef(schema, ref, command);
  if (argument) return argument;
  const isAmbiguous = meaningsOf(schema, ref).some((one) => isWithin(command, one.command));
  if (isAmbiguous || !isDeclarable(schema, ref)) throw new SchemaError([unknownRef(schema, ref)]);
  return undefined;
}

/** The same for a plugin's or a tool's ref. A key without a command is the global argument's, even if that is shadowed. */
export function queriedByKey(schema: Schema, command: Command, ref: Ref): Argument | undefined {
  const global = typeof ref === 'string' ? schema.root.ids.get(ref) : undefined;
  return global && !global.group.builtin ? global : queried(schema, command, ref);
}

/** Resolves a plugin's or a tool's ref that has to name one argument, or throws. */
export function argumentOfKey(schema: Schema, command: Command, ref: Ref): Argument {
  const argument = queriedByKey(schema, command, ref);
  if (argument) return argument;
  throw new SchemaError([unknownRef(schema, ref)]);
}
