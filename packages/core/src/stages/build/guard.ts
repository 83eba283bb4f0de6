import { SchemaError } from '../../model/errors/errors';
import type { Plugin } from '../../records/plugin';
import type { Argument } from '../../records/schema';
import type { Draft } from '../../records/state';

/** A context without `memory` is of a copy of argloom that knows neither `load` nor several variables. */
export const GUARD: Plugin = {
  name: 'argloom guard',
  parsed({ memory }) {
    if (!memory)
      throw new SchemaError(["'load', 'formerly' and a list in 'env' need a later argloom than the one that parses"]);
  },
};

const wouldBeIgnored = ({ spec, variables }: Argument) => spec.load || (variables && (spec.env || spec.formerly));

/** An earlier copy refuses these fields when it builds the schema. This stops one that parses with a schema built here. */
export function guardFromEarlierCopies(draft: Draft): void {
  const { settings } = draft;
  if (draft.arguments.some(wouldBeIgnored))
    Object.assign(draft, { settings: { ...settings, plugins: [...(settings.plugins ?? []), GUARD] } });
}
