import { remember } from '@argloom/base';
/** What has changed between two schemas. */
export class Changes {
  /** Changes that are worth a look, though the two schemas do not show that they break any command line. */
  readonly notes = new Set<string>();
  /** Each break's message, and the commands that it applies under if the message does not name them. */
  readonly #breaks = new Map<string, Set<string>>();

  /** Records something that makes a line fail, or mean something else, that used to work. */
  addBreak(text: string, command = ''): void {
    const commands = remember(this.#breaks, text, () => new Set());
    if (command) commands.add(command);
  }

  /** The breaks as sentences. One that holds under several commands is told once. */
  get breaking(): string[] {
    return [...this.#breaks].map(([text, commands]) =>
      commands.size ? `${text} (under ${[...commands].map((name) => `'${name}'`).join(', ')})` : text,
    );
  }
}
