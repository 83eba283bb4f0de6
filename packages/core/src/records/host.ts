/** The outside world, as argloom sees it. Whatever is left out comes from the process. */
export interface Host {
  /** The words to parse when `parse` is given none, without the runtime's and the script's paths. */
  argv?: readonly string[] | undefined;
  /** The environment variables. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
  /** Writes help and the version. */
  out?: ((text: string) => void) | undefined;
  /** Writes diagnostics. */
  err?: ((text: string) => void) | undefined;
  /** Ends the program after help or the version. If it returns, `parse` returns `false`. */
  exit?: ((code: number) => void) | undefined;
  /** Records the exit code of a refused line. */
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
