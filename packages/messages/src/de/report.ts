import type { EXPLAIN_ENGLISH, REPORT_ENGLISH, Translation } from '@argloom/base';
import { and } from './lists';

export const REPORT: Translation<typeof REPORT_ENGLISH & typeof EXPLAIN_ENGLISH> = {
  reportArguments: ({ command }) => (command ? `Argumente von ${command}` : 'Argumente'),
  reportValues: 'Werte',
  reportTimers: 'Laufzeiten',
  reportRunning: '(läuft)',

  originDefault: 'Standardwert',
  originLine: 'Befehlszeile',
  originSetBy: ({ name }) => `gesetzt durch ${name}`,

  heldNothing: '(kein Wert)',
  heldFunction: ({ name }) => `[Funktion ${name}]`,
  heldCircular: '[zirkulär]',
  heldTooDeep: '[zu tief]',
  heldUnreadable: '[nicht lesbar]',

  explainWords: 'Wörter',
  explainFiles: 'Dateien',
  explainValues: ({ command }) => (command ? `Werte für ${command}` : 'Werte'),
  explainLosses: 'Überschrieben oder verworfen',
  explainSteps: 'Geplante Schritte',

  explainFlag: ({ name, isOff }) => `Schalter ${name}${isOff ? ', ausgeschaltet' : ''}`,
  explainOption: ({ name, isOff }) => `Option ${name}${isOff ? ', ausgeschaltet' : ''}`,
  explainFlagWithValue: ({ name, value }) => `Schalter ${name} mit dem Wert ${value}`,
  explainOptionWithValue: ({ name, value }) => `Option ${name} mit dem Wert ${value}`,
  explainValueOf: ({ name }) => `Wert von ${name}`,
  explainOperand: ({ name }) => `Operand für ${name}`,
  explainCommand: ({ name }) => `Befehl ${name}`,
  explainDefaultCommand: ({ name }) => `Standardbefehl ${name}`,
  explainDashes: 'Ende der Optionen',
  explainKept: 'für rest() aufbewahrt',
  explainRestKept: 'der Rest wird für rest() aufbewahrt',
  explainExtraOperand: 'überzähliger Operand',
  explainIgnoredOperand: 'überzähliger Operand, ignoriert',
  explainKeptOperand: 'überzähliger Operand, für rest() aufbewahrt',
  explainNotRead: 'nicht gelesen',
  explainArgumentFile: 'Argumentdatei',
  explainProblem: ({ code, isError }) => `${isError ? 'Fehler' : 'Warnung'}: ${code}`,

  explainWordNumber: ({ number }) => `Wort ${number}`,
  explainComputed: 'berechneter Standardwert',
  explainOn: 'an',
  explainOff: 'aus',
  explainNoValue: '(kein Wert)',
  explainEmpty: '(leer)',
  explainUnknownValue: '(unbekannt)',
  explainRefusedValue: '(abgelehnt)',

  explainLostToLayer: ({ place }) => `von einer vorrangigen Quelle überschrieben (${place})`,
  explainLostToSubset: ({ place }) => `von einem anderen mitgesetzten Wert überschrieben (${place})`,
  explainLostToValue: ({ place }) => `von einem angegebenen Wert überschrieben (${place})`,
  explainLostToRepeat: ({ place }) => `durch eine spätere Angabe ersetzt (${place})`,
  explainLostToConflict: ({ name, place }) => `verworfen: unvereinbar mit ${name} (${place})`,
  explainDropped: 'verworfen',

  explainActionStep: ({ name }) => `die Aktion von ${name}`,
  explainCommandStep: ({ name }) => (name ? `der Befehl ${name}` : 'der Hauptbefehl des Programms'),

  explainAccepted: 'Die Befehlszeile ist gültig. Es wurde nichts ausgeführt.',
  explainRefused: ({ codes }) => `Die Befehlszeile wird abgelehnt (${codes.join(', ')}), es würde nichts ausgeführt.`,
  explainUnchecked: ({ names }) => `Nicht geprüft, da parse() nicht auf eine Prüfung warten kann: ${and(names)}.`,
  explainMayAsk: 'Ein echter Lauf fragt möglicherweise nach dem, was fehlt.',
};
