import { finish, isHandOver } from '../../model/calls/progress';
import { maskSecrets } from '../../model/diagnostics/secrets';
import type { UsageError } from '../../model/errors/errors';
import { labelOf } from '../../model/schema/names';
import type { Run } from '../../records/state';
import { reportUsageError } from '../../stages/actions/actions';

/** For whoever drives the stages. It follows the parse that was the latest when it was made. Before any parse it tells nothing, and does nothing. */
export interface Progress {
  /** Whose callback was called last, if its stage has not ended well: an argument's label, or a command's name. */
  readonly calling: { readonly argument: string } | { readonly command: string } | undefined;
  /** What the command's `run` returned, or else the exit code of a command that handed over to this line and has ended since. */
  readonly result: unknown;
  /** @internal For `mount`, which cannot always wait for the promise of `actions` to learn what was thrown. */
  readonly failure: { readonly error: unknown } | undefined;
  /** @internal For `jsModule`: whether a command or an action that is still running has handed over to this line. To parse its own line again is to reload. */
  readonly isHandOver: boolean;
  /** Whether the stage that is under way can wait for a promise. */
  readonly mayWait: boolean;
  /** Masks the secrets, and longer parts of them, in a message. */
  mask(text: string): string;
  /** Lets no further action or command start. */
  stop(): void;
  /** Reports an error as `run` reports an action's, with exit code 2. */
  refuse(error: UsageError): void;
}

export function progressOf(run: Run | undefined): Progress {
  return {
    get calling() {
      const calling = run?.calls.latest;
      return calling && ('slot' in calling ? { argument: labelOf(calling) } : { command: calling.name });
    },
    get result() {
      return run?.calls.result;
    },
    get failure() {
      return run?.calls.failure;
    },
    get isHandOver() {
      return !!run && isHandOver(run);
    },
    mayWait: !!run?.mayWait,
    mask: (text) => (run ? maskSecrets(run, text) : text),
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
