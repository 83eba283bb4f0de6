// The English of the text report and of `--explain`. Most rows are cells of a table, where a `name` has no quotes.

import { type Counts, type Facts, type Lists, messagesOf, type Texts } from '../text/message';
import { and } from './lists';

export const REPORT_ENGLISH = {
  /** `command` is empty where none was chosen. */
  reportArguments: ({ command }: Texts<'command'>) => (command ? `Arguments of ${command}` : 'Arguments'),
  reportValues: 'Values',
  reportTimers: 'Timers',
  reportRunning: '(running)',

  originDefault: 'default',
  originLine: 'command line',
  originSetBy: ({ name }: Texts<'name'>) => `set by ${name}`,

  heldNothing: '(none)',
  heldFunction: ({ name }: Texts<'name'>) => `[function ${name}]`,
  heldCircular: '[circular]',
  heldTooDeep: '[too deep]',
  heldUnreadable: '[unreadable]',
};

export const sayOfReport = /* @__PURE__ */ messagesOf(REPORT_ENGLISH);

export const EXPLAIN_ENGLISH = {
  explainWords: 'Words',
  explainFiles: 'Files',
  /** `command` is empty where none was chosen. */
  explainValues: ({ command }: Texts<'command'>) => (command ? `Values under ${command}` : 'Values'),
  explainLosses: 'Overridden or dropped',
  explainSteps: 'Would run',

  explainFlag: ({ name, isOff }: Texts<'name', Facts<'isOff'>>) => `flag ${name}${isOff ? ', turned off' : ''}`,
  explainOption: ({ name, isOff }: Texts<'name', Facts<'isOff'>>) => `option ${name}${isOff ? ', turned off' : ''}`,
  explainFlagWithValue: ({ name, value }: Texts<'name' | 'value'>) => `flag ${name} with the value ${value}`,
  explainOptionWithValue: ({ name, value }: Texts<'name' | 'value'>) => `option ${name} with the value ${value}`,
  explainValueOf: ({ name }: Texts<'name'>) => `value of ${name}`,
  explainOperand: ({ name }: Texts<'name'>) => `operand for ${name}`,
  explainCommand: ({ name }: Texts<'name'>) => `command ${name}`,
  explainDefaultCommand: ({ name }: Texts<'name'>) => `command ${name}, by default`,
  explainDashes: 'end of the options',
  explainKept: 'kept for rest()',
  /** Follows the note on the part of a word that was understood. */
  explainRestKept: 'the rest is kept for rest()',
  explainExtraOperand: 'extra operand',
  explainIgnoredOperand: 'extra operand, ignored',
  explainKeptOperand: 'extra operand, kept for rest()',
  explainNotRead: 'not read',
  explainArgumentFile: 'argument file',
  /** `code` is a diagnostic's, such as `bad-value`. */
  explainProblem: ({ code, isError }: Texts<'code', Facts<'isError'>>) => `${isError ? 'error' : 'warning'}: ${code}`,

  explainWordNumber: ({ number }: Counts<'number'>) => `word ${number}`,
  explainComputed: 'computed default',
  explainOn: 'on',
  explainOff: 'off',
  explainNoValue: '(no value)',
  explainEmpty: '(empty)',
  explainUnknownValue: '(unknown)',
  explainRefusedValue: '(refused)',

  /** In these, `place` is where the winner was given. */
  explainLostToLayer: ({ place }: Texts<'place'>) => `overridden by a higher layer (${place})`,
  explainLostToSubset: ({ place }: Texts<'place'>) => `overridden by another subset (${place})`,
  explainLostToValue: ({ place }: Texts<'place'>) => `overridden by a given value (${place})`,
  explainLostToRepeat: ({ place }: Texts<'place'>) => `replaced by a later repeat (${place})`,
  explainLostToConflict: ({ name, place }: Texts<'name' | 'place'>) => `dropped: conflicts with ${name} (${place})`,
  explainDropped: 'dropped',

  explainActionStep: ({ name }: Texts<'name'>) => `the action of ${name}`,
  /** `name` is empty for the program itself. */
  explainCommandStep: ({ name }: Texts<'name'>) => (name ? `the command ${name}` : "the program's own command"),

  explainAccepted: 'The line is accepted. Nothing was run.',
  explainRefused: ({ codes }: Lists<'codes'>) => `The line is refused (${codes.join(', ')}), so nothing would run.`,
  explainUnchecked: ({ names }: Lists<'names'>) =>
    `Not checked, as parse() cannot wait for a validator: ${and(names)}.`,
  explainMayAsk: 'A real run may ask for what is missing.',
};

export const sayOfExplain = /* @__PURE__ */ messagesOf(EXPLAIN_ENGLISH);
