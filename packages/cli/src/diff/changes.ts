import { remember } from '@argloom/base';
import type { ArgumentInfo } from 'argloom';
import type { Search } from '../logic/search';
import type { Literal } from '../logic/solver';
import { type Code, type Severity, severityOf } from './codes';

/** What a line has to do to show a change. The solver adds whatever else a valid line needs. */
export interface Lead {
  /** The line runs this command of the old program, or one under it. */
  readonly command: string;
  /** The words that choose it, if not its name. */
  readonly path?: readonly string[];
  /** The argument that the line gives, and the name or the variable that it uses for that. */
  readonly subject?: ArgumentInfo;
  readonly name?: string;
  readonly variable?: string;
  /** Clauses that the line has to satisfy, and the search that knows their variables. */
  readonly goal?: { readonly search: Search; readonly clauses: readonly Literal[][] };
}

export interface Change {
  readonly code: Code;
  readonly severity: Severity;
  readonly message: string;
  /** The key of its argument: in the old schema, but in the new one for what has been added. */
  readonly argument: string | undefined;
  /** The command that it is about, or those that it holds under if that is not all. */
  readonly commands: readonly string[];
  readonly lead: Lead | undefined;
}

export interface Details {
  readonly argument?: ArgumentInfo | undefined;
  /** The command that the text names. */
  readonly command?: string;
  /** The command that it holds under, if the text does not name it. */
  readonly under?: string;
  readonly lead?: Lead | undefined;
}

const SEVERITIES: readonly Severity[] = ['breaking', 'warning', 'note'];

/** What has changed between two schemas. */
export class Changes {
  readonly #byText = new Map<string, { code: Code; details: Details[] }>();

  add(code: Code, text: string, details: Details = {}): void {
    remember(this.#byText, text, () => ({ code, details: [] })).details.push(details);
  }

  /** The gravest first. One that holds under several commands is told once. */
  get all(): Change[] {
    const changes = [...this.#byText].map(([text, { code, details }]): Change => {
      const under = [...new Set(details.flatMap((one) => one.under || []))];
      const { argument, command, lead } = details[0] ?? {};
      return {
        code,
        severity: severityOf(code),
        message: under.length ? `${text} (under ${under.map((name) => `'${name}'`).join(', ')})` : text,
        argument: argument?.key,
        commands: command ? [command] : under,
        lead,
      };
    });
    return SEVERITIES.flatMap((wanted) => changes.filter(({ severity }) => severity === wanted));
  }
}
