import { remember } from '@argloom/base';
import type { ArgumentInfo } from 'argloom';
import type { Attempt } from '../lines/attempt';
import { type Code, type Severity, severityOf } from './codes';

/** Where to look for a line that shows a change. */
export interface Lead {
  readonly attempts: readonly Attempt[];
  /** The arguments whose value has to differ, or that a refusal has to be about, if not an attempt's subject. */
  readonly about?: readonly ArgumentInfo[];
}

export interface Change {
  readonly code: Code;
  readonly severity: Severity;
  readonly message: string;
  /** The key of its argument: in the old schema, but in the new one for what has been added. */
  readonly argument: string | undefined;
  /** The command that it is about, or those that it holds under if that is not all. */
  readonly commands: readonly string[];
  readonly leads: readonly Lead[];
}

/** One way in which something has changed, as the words that follow its name. */
export interface Remark extends Partial<Lead> {
  readonly code: Code;
  readonly text: string;
}

/** A list of one remark if it applies, and otherwise of none. */
export const remark = (applies: unknown, code: Code, text: string, attempts: readonly Attempt[] = []): Remark[] =>
  applies ? [{ code, text, attempts }] : [];

interface Details extends Partial<Lead> {
  readonly argument?: ArgumentInfo | undefined;
  /** The command that the text names. */
  readonly command?: string;
  /** The command that it holds under, if the text does not name it. */
  readonly under?: string;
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
      const { argument, command } = details[0] ?? {};
      return {
        code,
        severity: severityOf(code),
        message: under.length ? `${text} (under ${under.map((name) => `'${name}'`).join(', ')})` : text,
        argument: argument?.key,
        commands: command ? [command] : under,
        leads: severityOf(code) === 'note' ? [] : details.map((one) => ({ attempts: [], ...one })),
      };
    });
    return SEVERITIES.flatMap((wanted) => changes.filter(({ severity }) => severity === wanted));
  }

  #messages(wanted: Severity): string[] {
    return this.all.filter(({ severity }) => severity === wanted).map(({ message }) => message);
  }

  /** What makes a line fail, or mean something else, that used to work. */
  get breaking(): string[] {
    return this.#messages('breaking');
  }

  /** What is worth a look, though the two schemas do not show that it breaks any command line. */
  get notes(): string[] {
    return this.#messages('note');
  }
}
