import type { Source } from './source';

/** What kind of mistake a diagnostic is about. The codes are stable, while messages may improve. */
export type DiagnosticCode =
  | 'unknown-option'
  | 'ambiguous-option'
  | 'missing-value'
  | 'unwanted-value'
  | 'bad-value'
  | 'option-as-value'
  | 'near-miss'
  | 'repeated'
  | 'extra-operand'
  | 'missing-required'
  | 'missing-dependency'
  | 'conflict'
  | 'invalid'
  | 'deprecated'
  | 'early-read'
  | 'unfilled-instance'
  | 'unknown-command'
  | 'missing-command'
  | 'unknown-key'
  | 'bad-file'
  | 'limit'
  | 'failure';

/**
 * A user's mistake, or a warning. Its texts are safe to print: what they echo has its control characters escaped, and
 * is cut when long. No field holds a secret.
 */
export interface Diagnostic {
  /** What kind of mistake it is. Compare this, since a message may be reworded. */
  readonly code: DiagnosticCode;
  /** An error refuses the line, and a warning does not. */
  readonly severity: 'error' | 'warning';
  /** What is wrong, in words for the user. */
  readonly message: string;
  /** Advice shown under the message. */
  readonly tip?: string;
  /** The id of the argument that it is about. */
  readonly argument?: string;
  /** The place in `argv` of the offending word. */
  readonly index?: number;
  /** Where the offending word or value came from, as `sourceOf` tells it. For a mistake in a file as such, its `key` or `variable` is empty. */
  readonly source?: Source;
  /** The names or the choices that its tip offers. */
  readonly suggestions?: readonly string[];
  /** Every choice of the argument whose value is refused. */
  readonly choices?: readonly string[];
}
