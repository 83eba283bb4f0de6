// Declares the program that a schema describes, less what only its own code knows.

import { remember } from '@argloom/base';
import { stateOf } from '@argloom/launcher/probing';
import {
  type ArgumentInfo,
  type CommandInfo,
  type Plugin,
  type Ref,
  type Registry,
  ref,
  type SchemaInfo,
} from 'argloom';
import { syntax } from 'argloom/syntax';
import { identityOf, onceEach, type PolicyName, programPolicies } from '../schema/commands';
import { because, type FieldTable, workIn } from '../schema/tables';
import { fieldOf, type Manner, shortNameOf } from './fields';

/** Whether it is argloom's own flag for help or the version. */
export const isRequest = ({ builtin, kind, id }: ArgumentInfo): boolean =>
  builtin && kind === 'flag' && ['help', 'help-all', 'version'].includes(id);

type CommandPart = (command: CommandInfo) => object | undefined;

const COMMAND_PARTS = workIn<CommandPart>({
  ...because('`declareCommands` declares them, for the program itself too.', 'name', 'runnable'),
  aliases: ({ aliases }) => ({ aliases }),
  hidden: ({ hidden }) => ({ hidden }),
  deprecated: ({ deprecated }) => ({ deprecated }),
  default: (command) => ({ default: command.default }),
  policies: ({ policies }) => policies,
  loaded: 'A stand-in has no module to load.',
  lazy: ({ lazy }) => lazy && { load: async () => {} },
  ...because('Only help shows them.', 'help', 'description'),
} satisfies FieldTable<CommandInfo, CommandPart>);

/** A stand-in that is being declared. Its plugins are gathered first, as a registry is given them all at once. */
interface Program {
  readonly registry: Registry;
  readonly plugins: Plugin[];
  readonly manner: Manner;
}

function declareCommands({ commands }: SchemaInfo, { registry }: Program): void {
  if (commands.length < 2) return;
  for (const command of commands.filter(({ name, runnable, policies }) => name || runnable || policies)) {
    const { name, runnable } = command;
    const parts = name ? COMMAND_PARTS.map((part) => part(command)) : [command.policies];
    registry.command({ name, ...Object.assign({}, ...parts), run: runnable ? () => {} : undefined });
  }
  // A stand-in has all its arguments from the start, and reads its lines without waiting.
  for (const declaration of stateOf(registry).commands?.declared ?? []) declaration.loaded = { run: undefined };
}

function declareArguments(schema: SchemaInfo, { registry, plugins, manner }: Program): void {
  const byKey = new Map(schema.arguments.map((argument) => [argument.key, argument]));
  const groups = new Map<string, Record<string, unknown>>();
  const refs = new Map<string, Ref>();
  const newRef = (one: ArgumentInfo) => (one.builtin ? one.key : ref(() => groups.get(identityOf(one)) ?? {}, one.id));
  const refTo = (one: ArgumentInfo) => remember(refs, identityOf(one), () => newRef(one));
  for (const argument of onceEach(schema.arguments).filter((one) => !isRequest(one))) {
    const fields = { [argument.id]: fieldOf(argument, { byKey, refTo, ...manner }) };
    const command = argument.twins?.flatMap((key) => byKey.get(key)?.command ?? []) ?? argument.command;
    if (argument.builtin) plugins.push({ arguments: fields });
    else groups.set(identityOf(argument), registry.define(fields, { command }));
  }
  const requests = schema.arguments.filter(isRequest);
  const has = (wanted: string) => requests.some(({ id }) => id === wanted);
  registry.configure({ version: has('version') ? '0' : undefined, help: has('help') && {} });
  for (const request of requests) {
    const short = shortNameOf(request) ?? false;
    const usual = request.key === 'help' ? 'h' : false;
    if (short !== usual) registry.adjust(request.key, { short });
  }
}

type Step = (schema: SchemaInfo, program: Program) => void;

const STEPS = workIn<Step>({
  name: ({ name }, { registry }) => registry.configure({ name }),
  nearMisses: ({ nearMisses }, { registry }) => registry.configure({ nearMisses }),
  syntax: ({ syntax: traits }, { plugins }) => traits && plugins.push(syntax(traits)),
  // Their hooks are the program's own code. But an option without a name may be declared only where one gives values.
  plugins: (schema, { plugins }) =>
    schema.plugins?.some(({ hooks }) => hooks.includes('values')) && plugins.push({ values: () => [] }),
  arguments: declareArguments,
  commands: declareCommands,
  version: 'Only whether there is one matters, which the arguments show.',
  order: 'It moves help and callbacks, and a stand-in has neither.',
  ...because('They have no bearing on a line.', 'formatVersion', 'description'),
} satisfies FieldTable<Omit<SchemaInfo, PolicyName>, Step>);

/** Throws `SchemaError`, now or when the registry is first used, if the schema has what cannot be declared. */
export function declareProgram(registry: Registry, schema: SchemaInfo, manner: Manner): void {
  const plugins: Plugin[] = [];
  for (const step of STEPS) step(schema, { registry, plugins, manner });
  registry.configure({ ...programPolicies(schema), plugins });
}
