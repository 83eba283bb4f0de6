import { remember } from '@argloom/base';
/** What has changed between two schemas. */
export class Changes {
  /** What is worth a look, but breaks no line that can be told from here. */
  readonly notes = new Set<string>();
  /** Each break, with the commands that it holds under where its text does not tell. */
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
