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
  | 'limit';

/**
 * A user's mistake, or a warning. Its texts are safe to print: what they echo has its control characters escaped, and
 * is cut when long.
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
}
