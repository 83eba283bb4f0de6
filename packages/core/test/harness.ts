import { createRegistry, introspect, option, positional, SchemaError } from 'argloom';
import { expectAllMarked, startMarking } from './unmarked';

export const text = (spec = {}) => option({ type: String, ...spec });
export const operands = (spec = {}) => positional({ type: String, multiple: true, ...spec });
export const words = (line) => (Array.isArray(line) ? line : line.split(' ').filter(Boolean));

/** A private registry whose host records what it is told. */
export function program(settings = {}) {
  const registry = createRegistry();
  const io = { stdout: '', stderr: '', exitCode: undefined, exited: undefined };
  const host = {
    env: {},
    out: (written) => {
      io.stdout += written;
    },
    err: (written) => {
      io.stderr += written;
    },
    exit: (code) => {
      io.exited = code;
    },
    setExitCode: (code) => {
      io.exitCode = code;
    },
    ...settings.host,
  };
  registry.configure({ name: 'app', ...settings, host });
  const codes = (severity) => registry.diagnostics().flatMap((one) => (one.severity === severity ? [one.code] : []));
  function outcome(line, ok) {
    // A formatter, Tab and `--explain` print data of their own, and have tests of their own.
    const isData =
      settings.diagnostics ||
      settings.help?.formatter ||
      /argloom-candidates/.test(io.stdout) ||
      `${line}`.includes('--explain');
    if (!isData)
      expectAllMarked(io.stdout + io.stderr, () => [
        line,
        settings,
        host.env,
        registry.schema(),
        [...introspect(registry).commandSpecs()],
      ]);
    return { ok, ...io, errors: codes('error'), warnings: codes('warning') };
  }
  function clear() {
    startMarking();
    Object.assign(io, { stdout: '', stderr: '', exitCode: undefined, exited: undefined });
  }
  return {
    ...registry,
    io,
    /** Parses and validates a line. */
    check(line) {
      clear();
      return outcome(line, registry.parse(words(line)) && registry.validate());
    },
    /** Runs all three stages on a line. */
    async go(line) {
      clear();
      return outcome(line, await registry.run(words(line)));
    },
  };
}

/** A program with one group of fields. */
export function withFields(fields, settings = {}) {
  const app = program(settings);
  const values = app.define(fields);
  return {
    ...app,
    values,
    /** The values of a line that must be accepted. */
    read(line) {
      const { ok, stderr } = app.check(line);
      if (!ok) throw new Error(`refused: ${stderr}`);
      return { ...values };
    },
    errors: (line) => app.check(line).errors,
    /** The first line that a refusal prints, and its tip. */
    says: (line) => app.check(line).stderr.split('\n\n')[0].trimEnd(),
  };
}

/** The problems that building the schema finds. */
export function problemsOf(app) {
  try {
    app.schema();
  } catch (error) {
    if (error instanceof SchemaError) return error.problems;
    throw error;
  }
  return [];
}

/** A program with the commands `fmt`, `migrate` and `serve`. */
export function withCommands(settings) {
  const app = program(settings);
  for (const name of ['fmt', 'migrate', 'serve']) app.command({ name, run() {} });
  return app;
}

/** The error codes of each line, joined. */
export const errorsOf = (app, ...lines) => lines.map((line) => app.check(line).errors.join());
