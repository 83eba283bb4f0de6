import type { SLIPS_ENGLISH, Translation } from '@argloom/base';

export const SLIPS: Translation<typeof SLIPS_ENGLISH> = {
  bothWays: ({ meant, literally }) => `${meant}${meant.endsWith('?') ? '' : '.'} ${literally}`,
  causedBySlip: ({ slip, tip }) => `${slip}; ${tip}`,
  asReadTip: ({ spelling }) => `Ist es so gemeint, wie es gelesen wurde, schreiben Sie ${spelling}`,
  asOperandTip: ({ spelling, atEnd }) => `Für einen Operanden schreiben Sie ${atEnd ? 'am Ende ' : ''}${spelling}`,
  asValueTip: ({ spelling }) => `Für einen Wert schreiben Sie ${spelling}`,

  readAsOperand: ({ word }) => `${word} wird als Operand gelesen`,
  readAsValue: ({ word, name }) => `${word} wird als Wert von ${name} gelesen`,
  pastedDashTip: ({ name }) =>
    `meinten Sie ${name}? Optionen beginnen mit einem Bindestrich, nicht mit einem Gedankenstrich`,
  oneDash: ({ word }) => `${word} hat nur einen Bindestrich und wird daher als Folge kurzer Optionen gelesen`,
  oneDashWithValue: ({ word, name }) =>
    `${word} hat nur einen Bindestrich und wird daher als ${name} mit einem Wert gelesen`,
  startsWithEquals: ({ name }) => `der Wert von ${name} beginnt mit '='`,
  detachedValue: ({ word, name }) => `${word} wird als Operand gelesen, nicht als Wert von ${name}`,
  attachValueTip: ({ spelling }) => `meinten Sie ${spelling}? Ein optionaler Wert muss angehängt werden`,
  nameAloneTip: ({ name }) => `meinten Sie nur ${name}?`,
  leaveOutTip: ({ name }) => `soll es ausgeschaltet bleiben, lassen Sie ${name} weg`,
  putBeforeTip: ({ name, isCommand }) =>
    `soll es ein ${isCommand ? 'Befehl' : 'Operand'} sein, stellen Sie es vor ${name}`,

  optionAsValue: ({ word, name }) => `die Option ${word} wird als Wert von ${name} gelesen`,
  optionAsValueTip: ({ name, word, literal }) =>
    `geben Sie einen Wert an, wie in '${name} WERT ${word}'. Ist dies der Wert, schreiben Sie ${literal}`,

  afterDashes: ({ word }) => `${word} wird als Operand gelesen, weil es nach '--' steht`,
  passedDashesTip: ({ isCommand }) =>
    `entfernen Sie '--', um ${isCommand ? 'diesen Befehl' : 'diese Option'} anzugeben: manche Paketmanager reichen es weiter`,
  keepDashesTip: ({ spelling }) =>
    `Für einen Operanden schreiben Sie ${spelling}, oder stellen Sie ein anderes Wort vor '--'`,

  operandOfDefault: ({ word, command }) => `${word} wird als Operand des Standardbefehls ${command} gelesen`,
  didYouMeanCommand: ({ name }) => `meinten Sie den Befehl ${name}?`,
  commandFirstTip: ({ name }) => `ist der Befehl ${name} gemeint, stellen Sie ihn an den Anfang`,
  nameDefaultTip: ({ command }) => `Für einen Operanden nennen Sie zuerst den Befehl ${command}`,

  variableNotRead: ({ variable }) => `die Variable ${variable} wird nicht gelesen`,
  valueWithQuotes: ({ subject }) => `der Wert von ${subject} beginnt oder endet mit Leer- oder Anführungszeichen`,
  valueHoldsQuote: ({ subject }) => `der Wert von ${subject} enthält ein Anführungszeichen`,
  valueCutShort: ({ subject }) => `der Wert von ${subject} wurde möglicherweise abgeschnitten`,
  valueCutShortTip: 'setzen Sie in PowerShell ein Leerzeichen vor den Wert, oder setzen Sie ihn in Anführungszeichen',
  listWithoutComma: ({ subject }) => `der Wert von ${subject} enthält Leerzeichen, aber kein Komma`,
  listWithoutCommaTip: "setzen Sie eine Liste in PowerShell in Anführungszeichen: 'a,b'",
  forHelpTip: ({ name }) => `Hilfe erhalten Sie mit ${name}`,
};
