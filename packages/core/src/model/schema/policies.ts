import type { Command, PoliciesInForce, Schema } from '../../records/schema';
import type { Policies } from '../../records/spec';
import { BOOLEAN, type Shape } from '../errors/shape';

/** The settings that a command may have for itself, and what each may hold. */
export const POLICIES: Shape<Policies> = {
  extraOperands: ["'error'", "'warn'", "'keep'", "'ignore'"],
  unknownOptions: ["'error'", "'keep'"],
  stopAtOperand: BOOLEAN,
  abbreviations: BOOLEAN,
  optionAsValue: ["'warn'", "'error'", "'allow'"],
  optionsBeforeCommand: BOOLEAN,
};

const DEFAULTS: PoliciesInForce = {
  extraOperands: 'error',
  unknownOptions: 'error',
  stopAtOperand: false,
  abbreviations: false,
  optionAsValue: 'error',
};

/** The policies among a program's settings, or in a command's spec. */
const policiesIn = (settings: Policies = {}): Partial<PoliciesInForce> =>
  Object.fromEntries(Object.entries(settings).filter(([name, value]) => name in POLICIES && value !== undefined));

/** The policies that a command sets itself. */
export const ownPolicies = ({ declaration }: Command): Partial<PoliciesInForce> => policiesIn(declaration?.spec);

/** What the plugins that change the grammar say of one of its traits. */
export const traitOf = ({ settings }: Schema, name: string): string | boolean | undefined =>
  settings.plugins?.find(({ traits }) => traits?.[name] !== undefined)?.traits?.[name];

/** The policies that the program has set for a command or above it or, without a command, in its settings. */
export const chosenPolicies = (schema: Schema, command: Command | undefined): Partial<PoliciesInForce> =>
  command ? { ...chosenPolicies(schema, command.parent), ...ownPolicies(command) } : policiesIn(schema.settings);

/** The same, with the defaults of the others. */
export const policiesOf = (schema: Schema, command: Command | undefined): PoliciesInForce => ({
  ...DEFAULTS,
  ...(!!traitOf(schema, 'warnsOfSlips') && { optionAsValue: 'warn' }),
  ...chosenPolicies(schema, command),
});
