import type { Command, Schema } from '../../records/schema';
import type { Policies } from '../../records/spec';
import { BOOLEAN, type Shape } from '../errors/shape';

/** The settings that a command may have for itself, and what each may hold. */
export const POLICIES: Shape<Policies> = {
  extraOperands: ["'error'", "'warn'", "'keep'", "'ignore'"],
  unknownOptions: ["'error'", "'keep'"],
  stopAtOperand: BOOLEAN,
  abbreviations: BOOLEAN,
  optionAsValue: ["'warn'", "'error'", "'allow'"],
};

/** The policies that a command sets itself. */
export const ownPolicies = ({ declaration }: Command): Policies =>
  Object.fromEntries(
    Object.entries(declaration?.spec ?? {}).filter(([name, value]) => name in POLICIES && value !== undefined),
  );

/** The policies that hold under a command. */
export function policiesOf(schema: Schema, command: Command | undefined): Policies {
  const inherited = command ? policiesOf(schema, command.parent) : schema.settings;
  return command?.declaration ? { ...inherited, ...ownPolicies(command) } : inherited;
}
