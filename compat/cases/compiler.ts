import type { Command } from '../execute';
import type { Project } from '../project';
import type { Runtime } from '../runtimes';

/** What turns a project's sources into something that a runtime can start. */
export interface Compiler {
  readonly title: string;
  /** Gives the words to pass to the runtime, with paths relative to the project. */
  build(project: Project, entry: Runtime['entry']): Promise<Command>;
}
