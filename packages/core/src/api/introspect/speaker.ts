// What argloom's own extensions need to speak as the core does: in the program's language, look and format.

import type { Mask, Voice } from '@argloom/base';
import { format, layOutDiagnostic, toDiagnostic } from '../../model/diagnostics/print';
import { secretMask } from '../../model/diagnostics/secret-texts';
import { type Painter, painterOf, voiceOf } from '../../model/diagnostics/voice';
import type { Diagnostic } from '../../records/diagnostic';
import type { OwnProblem } from '../../records/plugin';
import type { State } from '../../records/state';
import { schemaOf } from '../../stages/build/build';

export interface Speaker {
  /** The program's language, for `render`. Add a `mask` where a message holds somebody else's text. */
  voice(): Voice;
  /** The mask for the secrets as they are now. It throws if the schema cannot be built. */
  mask(): Mask;
  diagnostic(problem: Omit<OwnProblem, 'argument'>, voice: Voice): Diagnostic;
  /** The built-in layout of a diagnostic. */
  layOut(found: Diagnostic): string;
  /** What the program's formatter, or else `layOut`, makes of some diagnostics, and whether that layout was used. */
  format(all: readonly Diagnostic[], layOut?: (found: Diagnostic) => string): { text: string; isForPeople: boolean };
  painter(channel: 'out' | 'err'): Painter;
}

export const speakerOf = (state: State): Speaker => ({
  voice: () => voiceOf(state),
  mask: () => secretMask(state, schemaOf(state), state.run),
  diagnostic: (problem, voice) => toDiagnostic({ ...problem, severity: problem.severity ?? 'error' }, voice),
  layOut: (found) => layOutDiagnostic(state, found),
  format: (all, layOut) => format(state, all, layOut),
  painter: (channel) => painterOf(state, channel),
});
