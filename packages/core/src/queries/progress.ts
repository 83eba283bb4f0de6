import { reportUsageError } from '../actions/actions';
import type { UsageError } from '../errors/errors';
import type { Run } from '../records/state';
import { labelOf } from '../schema/names';
import { finish } from '../stages/progress';

/** For whoever drives the stages. Before any parse it tells nothing, and does nothing. */
export interface Progress {
  /** Whose callback was called last, if its stage has not ended well: an argument's label, or a command's name. */
  readonly calling: { readonly argument: string } | { readonly command: string } | undefined;
  /** What the command's `run` returned. */
  readonly result: unknown;
  /** Lets no further action or command start. */
  stop(): void;
  /** Reports an error as `run` reports an action's, with exit code 2. */
  refuse(error: UsageError): void;
}

export function progressOf(run: Run | undefined): Progress {
  const calling = run?.calling;
  return {
    calling: calling && ('slot' in calling ? { argument: labelOf(calling) } : { command: calling.name }),
    result: run?.result,
    stop() {
      if (run) run.stage = 'stopped';
    },
    refuse(error) {
      if (!run) throw error;
      reportUsageError(run, error);
      finish(run, 'stopped');
    },
  };
}
