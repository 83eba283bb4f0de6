// Phrases that help, messages, reports and manuals must agree on.

/** Such as `PORT in .env:3`: the variable or key that gave a value, and the file that held it. Each may be absent. */
export function describeSource(source: {
  readonly name?: string | undefined;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}): string {
  const { name, file, line } = source;
  return [name, file && (line ? `${file}:${line}` : file)].filter(Boolean).join(' in ');
}
