/**
 * The outside world, which the core touches only through this. Whatever is left out comes from the process, or from
 * `console` in a browser.
 */
export interface Host {
  /** The words to parse when `parse` is given none, without the runtime's and the script's paths. */
  argv?: readonly string[] | undefined;
  /** The environment variables. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
  /** Stands in for standard output, where help and the version go. */
  out?: ((text: string) => void) | undefined;
  /** Stands in for standard error, where diagnostics go. */
  err?: ((text: string) => void) | undefined;
  /** Ends the program after help, the version or `--explain`. If it returns, `parse` returns `false`. */
  exit?: ((code: number) => void) | undefined;
  /** Stands in for setting `process.exitCode`, which each refused line sets to 2. */
  setExitCode?: ((code: number) => void) | undefined;
  /** Arranges for `callback` to run when the program ends. */
  onExit?: ((callback: () => void) => void) | undefined;
  /** Tells `path({ kind })` what stands at a path: `undefined` for nothing. */
  pathKind?: ((path: string) => 'file' | 'directory' | undefined) | undefined;
  /** The width that help wraps to. */
  columns?: number | undefined;
  /** Whether to use colour. */
  color?: boolean | undefined;
}
