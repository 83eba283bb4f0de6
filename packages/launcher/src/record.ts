// Copies out of a built schema what reading a line needs. Defaults, callbacks and the places of declarations stay behind.
import { compareText, isOwnHook, isUnder, printable } from '@argloom/base';
import {
  type Argument,
  type Command,
  keyOf,
  POLICIES,
  type Policies,
  type Schema,
  type Spec,
  STATE,
  type State,
} from '@argloom/core/reading';
import type { Grammar } from '@argloom/syntax/traits';
import { type ArgumentInfo, type Introspection, introspect, type Plugin, type Registry } from 'argloom';
import type { RecordedArgument, RecordedCommand, RecordedHelp, RecordedLinks, RecordedPage, Stage } from './recording';

const REQUESTS = ['helpFlag', 'helpAllFlag', 'versionFlag'] as const;

/** The parts of a host that have no say in what is read or printed. */
const SILENT_HOST = ['onExit', 'pathKind'];

const ifTrue = (value: unknown): true | undefined => (value ? true : undefined);
const ifAny = <T extends object>(fields: T): T | undefined =>
  Object.values(fields).some((value) => (Array.isArray(value) ? value.length : value !== undefined))
    ? fields
    : undefined;

/** The fields of a spec that the scan or the preview reads. Without one of them, a launcher would read a line otherwise. */
function recordSpec({ multiple, takes, variadic, negatable, required, implicitValue }: Spec): Spec | undefined {
  return ifAny({ multiple, takes, variadic, negatable, required, implicitValue: ifTrue(implicitValue === true) });
}

function recordLinks({ links }: Argument): RecordedLinks | undefined {
  // A subset's value may be a secret. It is kept only where it can turn its argument off, which changes what Tab offers.
  const telling = (other: Argument, value: string | undefined) =>
    other.kind === 'flag' || value === undefined || /^(true|false)$/.test(value) ? value : '';
  return ifAny<RecordedLinks>({
    conflictsWith: links.conflictsWith.map(({ other, when }) => [keyOf(other), when]),
    rivals: Array.from(links.rivals, ([other, isEarly]) => [keyOf(other), isEarly]),
    subsets: links.subsets.map(({ other, value }) => ({ key: keyOf(other), value: telling(other, value) })),
    sets: links.sets.map(({ rule, tag }) => [rule, tag]),
  });
}

function recordArgument(schema: Schema, argument: Argument, info: ArgumentInfo): RecordedArgument {
  const { id, kind, command, names, negations, help, position, type } = info;
  const { name, choices, kind: pathKind, home, separator, item } = type;
  return {
    id,
    kind,
    command,
    names,
    help,
    position,
    type: { name, choices, kind: pathKind, home, separator, item },
    negations: ifAny(negations),
    spec: recordSpec(argument.spec),
    links: recordLinks(argument),
    asks: REQUESTS.find((request) => schema[request] === argument),
    hidden: ifTrue(info.hidden),
    builtin: ifTrue(info.builtin),
    needsValue: ifTrue(argument.needsValue),
    collects: ifTrue(argument.collects),
    asksProgram: ifTrue(argument.spec.complete),
  };
}

function recordCommand(schema: Schema, command: Command): RecordedCommand {
  const { name, help, aliases, parent, declaration } = command;
  const policies: Policies = { ...(!parent && schema.settings) };
  const stated = [policies, declaration?.spec ?? {}].flatMap((holder) => Object.entries(holder));
  return {
    name,
    help,
    aliases,
    policies: Object.fromEntries(stated.filter(([field, value]) => field in POLICIES && value !== undefined)),
    hidden: ifTrue(command.hidden),
    runs: ifTrue(command.run),
    isDefault: ifTrue(parent?.defaultChild === command),
    isUnloaded: ifTrue(command.unloaded),
  };
}

function recordHelp({ settings }: Schema, inside: Introspection, command: string): RecordedHelp {
  const isOwnUsage = !command && settings.help && settings.help.usage;
  function pageOf(isPlain: boolean): RecordedPage {
    const page = inside.helpPage(command, isPlain);
    if (settings.name !== undefined || isOwnUsage) return page;
    return { ...page, usage: page.usage.slice(printable(inside.schema().name).length), lacksName: true };
  }
  const [plain, whole] = [pageOf(true), pageOf(false)];
  return { command, plain, whole: JSON.stringify(plain) === JSON.stringify(whole) ? 'same' : whole };
}

const isBehindLoad = (command: Command | undefined): boolean =>
  !!command && (!!command.unloaded || isBehindLoad(command.parent));

/** The lazy commands that a line can come to next, once `loaded` has loaded. */
export const nextLazy = (schema: Schema, loaded: string): string[] =>
  [...schema.commands.values()]
    .filter(({ name, unloaded, parent }) => unloaded && !isBehindLoad(parent) && isUnder(name, loaded))
    .map(({ name }) => name)
    .sort();

const hooks = (schema: Schema, hook: 'intercept' | 'read' | 'expand'): Plugin[] =>
  schema.settings.plugins?.filter((plugin) => plugin[hook]) ?? [];

/** Why nothing can be known of a line without the program, if that is so. */
export function obstacleIn(schema: Schema, inside: Introspection): string | undefined {
  const [part] =
    Object.entries(inside.host.replaced()).find(
      ([name, value]) => value !== undefined && !SILENT_HOST.includes(name),
    ) ?? [];
  if (part) return `its host replaces '${part}'`;
  for (const hook of ['intercept', 'read'] as const) {
    const plugin = hooks(schema, hook).find((one) => !isOwnHook(Object(one[hook])) || (hook === 'read' && !one.traits));
    if (plugin) return `${plugin.name ? `the plugin '${plugin.name}'` : 'a plugin'} has its own '${hook}' hook`;
  }
  return undefined;
}

/** The program as it stands, with the help of `loaded` and of the commands under it that need no further module. */
export function recordStage(schema: Schema, inside: Introspection, loaded: string): Stage {
  const { name, version, help } = schema.settings;
  const { indent, gap, headings, formatter } = help || {};
  const info = inside.schema();
  const commands = [...schema.commands.values()].sort((a, b) => compareText(a.name, b.name));
  const shown = formatter ? [] : commands.filter((one) => isUnder(one.name, loaded) && !isBehindLoad(one));
  const expanders = hooks(schema, 'expand');
  const opensOnlyFiles = expanders.every(({ expand }) => isOwnHook(Object(expand)));
  return {
    name,
    version,
    layout: { indent, gap, headings },
    syntaxes: hooks(schema, 'read').map(({ traits }) => traits as Grammar),
    traits: info.syntax,
    expands: expanders.length ? (opensOnlyFiles ? 'files' : 'any') : undefined,
    completion: hooks(schema, 'intercept').length ? 'recorded' : undefined,
    commands: commands.map((command) => recordCommand(schema, command)),
    arguments: schema.lists.help.map((one) => recordArgument(schema, one, info.arguments[one.slot] as ArgumentInfo)),
    help: schema.helpFlag || schema.helpAllFlag ? shown.map((one) => recordHelp(schema, inside, one.name)) : [],
    next: [],
  };
}

const stateOf = (registry: Registry): State => Reflect.get(registry, STATE);

/** The built schema, which all copies of argloom share. */
export function schemaIn(registry: Registry): Schema {
  introspect(registry).schema();
  return stateOf(registry).schema as Schema;
}

/** Loads one lazy command, and no other. */
export async function load(registry: Registry, command: string): Promise<void> {
  const state = stateOf(registry);
  const { unloaded } = schemaIn(registry).commands.get(command) ?? {};
  if (unloaded) await state.commands?.router.load(state, unloaded);
}

/** The values that the secret arguments have on this machine before any line is read. */
export const secretsOf = (schema: Schema, env: NodeJS.ProcessEnv): unknown[] =>
  schema.arguments
    .filter(({ secret, kind }) => secret && kind !== 'flag')
    .flatMap((argument) => [argument.initial, argument.spec.implicitValue, argument.env && env[argument.env]].flat());
