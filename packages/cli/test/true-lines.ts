// Runs the lines that `diff` offers on the programs themselves, rather than on what it makes of their schemas.
import { introspect } from 'argloom';
import { program } from '../../core/test/harness';
import { compare } from '../src/diff/compare';
import { sampler } from '../src/diff/sample';

const pathKind = (path) => ({ '.': 'directory', FILE: 'file' })[path];

/** `$` holds the settings, and `commands` each command's spec with its `fields`. */
export function build({ $ = {}, commands = {}, ...fields }) {
  const app = program($);
  const groups = [app.define(fields)];
  for (const [name, { fields: own = {}, ...spec }] of Object.entries(commands)) {
    app.command({ name, ...spec });
    groups.push(app.define(own, { command: name }));
  }
  const read = (line) => app.check(line).ok && JSON.stringify([groups, app.rest(), app.selectedCommand()]);
  return { app, groups, schema: app.schema(), read };
}

/** All that the program can learn of a line, or `undefined` if it is refused. An argument that has no value is left out. */
function meaningOf({ app }, { words, variables }) {
  app.configure({ host: { env: { HOME: '/home/user', ...variables }, pathKind } });
  const { ok, errors } = app.check(words);
  if (!ok) return errors.length ? undefined : 'answered';
  const values = introspect(app).values();
  return {
    command: app.selectedCommand(),
    rest: app.rest(),
    values: Object.fromEntries(values.map(({ key, value, isSet }) => [key, { value, isSet }])),
  };
}

export const breaksOf = (before, after) =>
  compare(before, after).flatMap(({ severity, message }) => (severity === 'breaking' ? message : []));

/** Checks each line for two programs. Returns the changes with their lines, and those that should have one but do not. */
export function expectTrueLines(old, now) {
  const [before, after] = [old, now].map((one) => (one.app ? one : build(one)));
  const lineFor = sampler(before.schema, after.schema);
  const changes = compare(before.schema, after.schema).map(({ lead, ...change }) => ({
    ...change,
    hasLead: !!lead,
    line: lead && lineFor(lead),
  }));
  for (const { message, line } of changes.filter((change) => change.line)) {
    const [was, is] = [before, after].map((one) => meaningOf(one, line));
    // An argument that only the new program has makes no difference.
    if (is?.values && was?.values)
      is.values = Object.fromEntries(Object.entries(is.values).filter(([key]) => key in was.values));
    if (is?.values && was?.values)
      was.values = Object.fromEntries(
        Object.entries(was.values).filter(([key, { isSet }]) => isSet || key in is.values),
      );
    const about = `${message}: ${line.text}`;
    expect([about, was]).not.toEqual([about, undefined]);
    expect([about, is ? 'changed' : 'refused']).toEqual([about, line.outcome]);
    expect([about, is]).not.toEqual([about, was]);
  }
  const unshown = changes.filter(({ hasLead, line }) => hasLead && !line).map(({ message }) => message);
  return { changes, unshown };
}
