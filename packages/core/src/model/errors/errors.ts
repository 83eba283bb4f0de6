import { type Message, render, type Text } from '@argloom/base';
import type { Reason } from '../../records/run';

const brand = Symbol.for('argloom.error');

/** How many problems a `SchemaError`'s message lists. */
export const MOST_LISTED = 30;

/** Makes `instanceof` hold across copies of argloom, such as its ESM and CommonJS builds. */
class ArgloomError extends Error {
  declare protected static kind: string;

  constructor(message: string) {
    super(message);
    const { kind } = new.target;
    Object.defineProperties(this, { [brand]: { value: kind }, name: { value: kind, writable: true } });
    // Node heads an uncaught error with its class's name, which a minifier has changed.
    if (Object.hasOwn(new.target, 'kind')) Object.defineProperty(new.target, 'name', { value: kind });
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return Object.hasOwn(this, 'kind') ? Object(value)[brand] === this.kind : super[Symbol.hasInstance](value);
  }
}

/** A mistake in the declarations, for the programmer to mend. */
export class SchemaError extends ArgloomError {
  protected static override kind = 'SchemaError';
  /** Each problem, with the declarations it involves. */
  declare readonly problems: readonly string[];

  constructor(problems: readonly string[]) {
    const more = problems.length > MOST_LISTED ? [`and ${problems.length - MOST_LISTED} more`] : [];
    const listed = [...problems.slice(0, MOST_LISTED), ...more].join('\n- ');
    super(problems.length > 1 ? `${problems.length} problems\n- ${listed}` : listed);
    // Not enumerable, or Node would print them a second time.
    Object.defineProperty(this, 'problems', { value: problems });
  }
}

/** A stage or query was called at the wrong time. */
export class StageError extends ArgloomError {
  protected static override kind = 'StageError';
}

/**
 * Thrown by a parser, validator or action to refuse what the user gave. It is shown like argloom's own errors, without
 * a stack trace. `quote`, `printable` and `suggest` help to word the message and the tip as argloom does.
 */
export class UsageError extends ArgloomError {
  protected static override kind = 'UsageError';
  /** Advice shown under the message. */
  declare readonly tip: string | undefined;

  /** @internal Where argloom has worded it: the same as data, and the English that was made of that. */
  declare readonly own: { readonly message: Message; readonly english: string; tip(): Text | undefined } | undefined;

  constructor(
    message: string,
    options?: {
      /** Advice to show under the message. */
      tip?: string | undefined;
    },
  );
  /** @internal A tip that is costly to work out is given as a function, which is called only if it will be printed. */
  constructor(message: Text, options?: { tip?: Text | (() => Text | undefined) | undefined });
  constructor(message: Text, { tip }: { tip?: Text | (() => Text | undefined) | undefined } = {}) {
    super(typeof message === 'string' ? message : render(message));
    const tipNow = () => (typeof tip === 'function' ? tip() : tip);
    if (typeof message !== 'object') this.tip = tipNow() as string | undefined;
    else
      Object.defineProperties(this, {
        own: { value: { message, english: this.message, tip: tipNow } },
        tip: { get: () => [tipNow()].map((one) => (typeof one === 'object' ? render(one) : one))[0] },
      });
  }

  /** @internal What it says, as data unless the program has worded or reworded it. */
  reason(hasTip = true): Reason {
    const own = this.own?.english === this.message ? this.own : undefined;
    return { message: own?.message ?? this.message, tip: hasTip ? (own ? own.tip() : this.tip) : undefined };
  }
}

/** Refuses a text. */
export function refuse(message: Message, tip?: Text | (() => Text | undefined)): never {
  throw new UsageError(message, { tip });
}

/** Why a type or a `load` has thrown. */
export const reasonOf = (error: unknown, hasTip = true): Reason =>
  error instanceof UsageError ? error.reason(hasTip) : { message: String(Object(error).message ?? error) };
