import { everyNameOf, remember } from '@argloom/base';
import type { ArgumentInfo, SchemaInfo } from 'argloom';
import { formerNegationsOf } from '../schema/arguments';

const merged = (argument: ArgumentInfo): ArgumentInfo => ({
  ...argument,
  names: everyNameOf(argument),
  negations: [...new Set([...argument.negations, ...formerNegationsOf(argument)])],
});

/** A change and the search for its line tell arguments apart by identity, so both have to get the same copy. */
const copies = new WeakMap<SchemaInfo, SchemaInfo>();

/** The schema with each former name among the `names` too, since a line may use it like any other. */
export const withFormerNames = (schema: SchemaInfo): SchemaInfo =>
  remember(copies, schema, () => ({ ...schema, arguments: schema.arguments.map(merged) }));
