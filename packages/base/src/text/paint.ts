/** Wraps `text` in a terminal style, given by its SGR parameters. */
export function paint(color: boolean, style: string, text: string): string {
  return color ? `\x1b[${style}m${text}\x1b[0m` : text;
}
