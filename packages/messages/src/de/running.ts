import type {
  COMPLETION_ENGLISH,
  MAIN_ENGLISH,
  MOUNT_ENGLISH,
  PROMPT_ENGLISH,
  TO_ARGV_ENGLISH,
  Translation,
} from '@argloom/base';

export const RUNNING: Translation<
  typeof MAIN_ENGLISH &
    typeof PROMPT_ENGLISH &
    typeof MOUNT_ENGLISH &
    typeof COMPLETION_ENGLISH &
    typeof TO_ARGV_ENGLISH
> = {
  callbackFailed: ({ name, reason }) => `${name} ist fehlgeschlagen: ${reason}`,
  commandFailed: ({ name, reason }) => `der Befehl ${name} ist fehlgeschlagen: ${reason}`,
  cleanUpFailed: ({ reason }) => `das Aufräumen ist fehlgeschlagen: ${reason}`,
  programStalled: 'das Programm hat auf ein Promise gewartet, das nie mehr erfüllt werden kann',
  notExitCode: ({ number }) => `zurückgegeben wurde ${number}, ein Exit-Code ist aber eine ganze Zahl von 0 bis 255`,
  failureUnshowable: 'ein Objekt, das sich nicht anzeigen lässt',
  failureWithoutReason: 'kein Grund angegeben',
  stackTip: ({ variable }) => `setzen Sie ${variable}=1, um den Aufrufstapel zu sehen`,
  causedBy: ({ stack }) => `verursacht durch ${stack}`,

  promptQuestion: ({ about, name, hint }) => `${about ? `${about} (${name})` : name}${hint && ` [${hint}]`}: `,
  promptChoices: ({ choices }) => choices.join(', '),
  promptHidden: 'verdeckt',
  promptYes: 'ja',
  promptNo: 'nein',
  promptYesShort: 'j',
  promptNoShort: 'n',
  promptExtraLines: ({ name }) =>
    `mit der Antwort für ${name} kamen weitere Zeilen, und das Terminal hat nicht gemeldet, ob sie eingefügt wurden`,
  promptExtraLinesTip: 'antworten Sie mit einer Zeile, oder geben Sie einen mehrzeiligen Text auf anderem Weg an',

  mountPastedDash: ({ word, isOperand }) =>
    `${word} beginnt mit einem Gedankenstrich und wird daher als ${isOperand ? 'Operand' : 'Wert'} gelesen`,
  mountPastedDashTip: ({ name, isOperand }) =>
    `meinten Sie ${name}? Ist es so gemeint, ${isOperand ? "stellen Sie es hinter '--'" : "hängen Sie es mit '=' an die Option an"}`,
  mountValueOfFlag: ({ word, name }) => `${word} wird als Operand gelesen, nicht als Wert von ${name}`,
  mountValueOfFlagTip: ({ name }) =>
    `schreiben Sie nur ${name}, oder lassen Sie es weg. Einen Operanden stellen Sie hinter '--'`,
  mountOptionAsValue: ({ word, name }) => `die Option ${word} steht dort, wo der Wert von ${name} hingehört`,
  mountOptionAsValueTip: ({ name, attached }) =>
    `geben Sie nach ${name} einen Wert an, oder schreiben Sie ${attached}, wenn dies der Wert ist`,
  mountOtherProgram: ({ name, command }) =>
    `${name} kann nicht mit dem Befehl ${command} verwendet werden, da dieser ein anderes Programm ist`,

  completionNotFirst: 'muss das erste Argument sein',

  cannotSpell: ({ name, reason }) => `keine Befehlszeile kann ${name} seinen Wert geben: ${reason}`,
  spellNoText: 'er hat keine Textform',
  spellAsyncType: 'sein Typ ist asynchron, daher lässt er sich nicht prüfen',
  spellOtherValue: 'sein Typ liest den Text nicht als denselben Wert',
  spellSeparatorInItem: ({ separator }) => `ein Element enthält ${separator}`,
  spellEmptyItem: 'ein Element ist leer',
  spellDefaultStays: 'der Standardwert lässt sich nicht aufheben',
  spellCountTooHigh: 'die Anzahl ist zu hoch',
  spellEmptyValue: 'ein leerer Wert lässt sich nicht anhängen',
  spellSecret: 'er enthält vertrauliche Daten',
  spellOnlyVariable: 'er wurde geändert und lässt sich nur über eine Variable angeben',
  spellOnlyFile: 'der Wert wurde geändert und lässt sich nur in einer Konfigurationsdatei angeben',
  spellSetByOther: ({ name }) => `${name} würde ihn setzen`,
  spellModuleElsewhere: 'das Modul wird vom Verzeichnis einer Konfigurationsdatei aus gesucht',
  spellOperandTaken: 'ein anderes Positionsargument würde den Operanden erhalten',
  spellMisread: 'die Werte würden anders gelesen',
};
