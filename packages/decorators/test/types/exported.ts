// Each inferred type here must have a name that a user's declaration file can import.
import { createRegistry, define, flag, integer, list, option, ref, schema } from 'argloom';

export const registry = createRegistry();
export const { Action, Command, Flag, Group, Option, Positional, Validate, adjust, configure, get, occurrences } =
  registry;

export const values = define({ on: flag(), ports: option({ type: list(integer()) }) });
export const field = option({ type: integer(), default: 1 });
export const toOn = ref(values, 'on');
export const { sets, dependsOn } = schema().arguments[0] ?? {};

export const Verbose = () => Flag({ short: 'v' });
export const Port = () => Option({ type: integer() });
export const Untyped = () => Option();
export const Checked = Validate('on');
export const Grouped = Group();
