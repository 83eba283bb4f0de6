import type { Site } from '../declare/site';
import type { CommandSpec } from '../declare/spec';
import { type CommandDeclaration, invalidate, type State } from '../declare/state';
import type { HelpEntry } from '../output/help-page';
import type { Run } from '../parse/run';
import type { Scan } from '../parse/scan';
import type { Draft } from '../schema/draft';
import type { Command, Schema } from '../schema/model';
import { load, loadChosen } from './load';
import { checkChoice, helpEntries, route, tipFor } from './route';
import { build, find } from './tree';

/** Everything that the rest of the core asks about commands. It comes with the first one declared. */
export interface Router {
  /** Makes the tree of commands. */
  build(draft: Draft): void;
  /** The command that a group names, or else why there is none. */
  find(draft: Draft, name: string): Command | string;
  /** Reads the current word as a command. Returns `false` if it is an operand after all. */
  route(scan: Scan): boolean;
  /** Loads a lazy command's module. */
  load(state: State, declaration: CommandDeclaration): Promise<void>;
  /** Loads the chosen command's module, and readies the run to read the line again. */
  loadChosen(run: Run): PromiseLike<void>;
  /** Reports a line that stops short of a command. */
  checkChoice(scan: Scan): void;
  /** A tip for an unknown option that belongs to another command. */
  tipFor(run: Run, name: string): string | undefined;
  helpEntries(schema: Schema, command: Command): HelpEntry[];
}

export function command(state: State, spec: CommandSpec, site: Site): void {
  state.commands ??= {
    declared: [],
    router: { build, find, route, load, loadChosen, checkChoice, tipFor, helpEntries },
  };
  state.commands.declared.push({ spec, site, loaded: undefined, isSound: false });
  invalidate(state, site);
}
