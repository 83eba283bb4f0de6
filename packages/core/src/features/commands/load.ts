import { quote } from '@argloom/base';
import { isAboutUnread } from '../../model/diagnostics/report';
import { StageError } from '../../model/errors/errors';
import type { CommandDeclaration } from '../../records/declarations';
import type { Schema } from '../../records/schema';
import type { Run, State } from '../../records/state';

export async function load(state: State, declaration: CommandDeclaration): Promise<void> {
  const { run } = Object(await declaration.spec.load?.());
  declaration.loaded = { run: typeof run === 'function' ? run : undefined };
  state.schema = undefined;
}

function startOver(run: Run, schema: Schema): void {
  run.calls.latest = undefined;
  run.schema = schema;
  run.command = schema.root;
  run.slots = new Array(schema.arguments.length);
  // The second scan finds the line's mistakes again, but does not reread argument files, so their errors are kept.
  run.log.findings = run.log.findings.filter(isAboutUnread);
}

/** Loads the chosen command's module, and readies the run for a second scan under the schema that `build` then gives. */
export function loadChosen(run: Run, build: (state: State) => Schema): PromiseLike<void> {
  const { name, unloaded } = run.command;
  if (!run.mayWait)
    throw new StageError(`the command ${quote(name)} is loaded lazily: use await parseAsync() or run()`);
  run.calls.latest = run.command;
  return load(run.state, unloaded as CommandDeclaration).then(() => startOver(run, build(run.state)));
}
