// Finds what commander cannot read as argloom would.

import { isUnder, quote } from '@argloom/base';
import type { ArgumentInfo, CommandInfo, SchemaInfo } from 'argloom';
import { type Command, commandsByName } from './commander';
import { missingSubcommand, ownSpecs, type Target } from './commands';

/** The traits of argloom's own grammar that commander shares. It can also follow `optionalValues` and `repeats`. */
const SHARED_TRAITS: Readonly<Record<string, readonly unknown[]>> = {
  flagValues: [false],
  optionalValues: ['attached', 'separate', 'equals'],
  shortEquals: [false],
  dashes: ['exact'],
  clusters: [true],
  nameCase: ['exact'],
  negations: ['declared'],
  repeats: ['error', 'last'],
  unknownValues: [false, true],
  greedyValues: [false],
};

function problemOfArgument(argument: ArgumentInfo, { syntax }: SchemaInfo): string | undefined {
  if (argument.kind === 'positional')
    return "is a positional, and commander reads the operands: declare it with commander's argument()";
  if (argument.variadic?.max !== undefined)
    return "has a variadic 'max', but commander takes every word up to the next option: remove it, and count in 'validate'";
  if (argument.optionalValue && syntax?.optionalValues !== 'separate')
    return "has an 'implicitValue', and commander would take the next word as its value: add the plugin syntax('commander')";
  if (argument.loads)
    return "has 'load', but commander has read the line before a module could add to it: import the module before mount()";
  return undefined;
}

/** `owners` names the commands that have arguments of the program's. */
function problemOfCommand(
  info: CommandInfo,
  target: Target,
  command: Command | undefined,
  owners: readonly string[],
): string | undefined {
  const subject = `the command ${quote(info.name)}`;
  const specs = ownSpecs(target).filter(({ name }) => name === info.name);
  const hasArguments = owners.some((owner) => isUnder(owner, info.name));
  if (!specs.length && !hasArguments) return undefined;
  if (!command) return missingSubcommand(info.name);
  if (command._executableHandler)
    return `${subject} is an executable of its own: declare its options there, and call mount() there`;
  if (!info.loaded) return `${subject} has 'load': remove it, and import the module before mount()`;
  if (info.default) return `${subject} has 'default', but commander chooses: remove it, and use commander's isDefault`;
  if (specs.some(({ run }) => run)) return `${subject} has 'run': move that to commander's action()`;
  return undefined;
}

function problemsOfPlugins({ plugins = [], syntax = {} }: SchemaInfo): string[] {
  const readers = plugins.filter(
    ({ name, hooks }) => hooks.includes('expand') || (hooks.includes('read') && name !== 'syntax'),
  );
  const traits = Object.entries(syntax).filter(([trait, value]) => SHARED_TRAITS[trait]?.includes(value) === false);
  return [
    ...readers.map(
      ({ name }) =>
        `${name ? `the plugin ${quote(name)}` : 'a plugin'} reads words of the line, which commander does now: remove it until the move is done`,
    ),
    ...traits.map(([trait]) => `commander cannot follow the trait ${quote(trait)}: use syntax('commander')`),
  ];
}

function problemsOfPolicies(schema: SchemaInfo): string[] {
  const keepsWords = [schema, ...schema.commands.map(({ policies }) => policies ?? {})].some(
    ({ unknownOptions, extraOperands, stopAtOperand }) =>
      unknownOptions === 'keep' || extraOperands === 'keep' || extraOperands === 'warn' || stopAtOperand,
  );
  const problem =
    "rest() would stay empty, as commander keeps the other words: remove 'unknownOptions', 'extraOperands' and 'stopAtOperand', and read commander's args";
  return keepsWords ? [problem] : [];
}

/** Each thing in the registry that stands in the way, with what to do about it. */
export function unreadable(target: Target, program: Command): string[] {
  const { inside } = target;
  const schema = inside.schema();
  const ofArguments = schema.arguments.flatMap((argument) => {
    const problem = !argument.builtin && problemOfArgument(argument, schema);
    return problem ? `${quote(argument.label)} ${problem}\n    ${inside.declaredAt(argument.key)}` : [];
  });
  const commands = commandsByName(program);
  const owners = [...new Set(schema.arguments.filter((one) => !one.builtin).map((one) => one.command))];
  const ofCommands = schema.commands.flatMap(
    (info) => problemOfCommand(info, target, commands.get(info.name), owners) ?? [],
  );
  return [...ofArguments, ...ofCommands, ...problemsOfPlugins(schema), ...problemsOfPolicies(schema)];
}
