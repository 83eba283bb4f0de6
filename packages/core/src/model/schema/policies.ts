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
  optionAsValue: 'warn',
};

/** The policies among a program's settings, or in a command's spec. */
const policiesIn = (settings: Policies = {}): Partial<PoliciesInForce> =>
  Object.fromEntries(Object.entries(settings).filter(([name, value]) => name in POLICIES && value !== undefined));

/** The policies that a command sets itself. */
export const ownPolicies = ({ declaration }: Command): Partial<PoliciesInForce> => policiesIn(declaration?.spec);

/** The policies that hold under a command or, without one, the program's settings. */
export function policiesOf(schema: Schema, command: Command | undefined): PoliciesInForce {
  if (!command) return { ...DEFAULTS, ...policiesIn(schema.settings) };
  return { ...policiesOf(schema, command.parent), ...ownPolicies(command) };
}
