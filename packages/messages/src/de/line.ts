import type { LINE_ENGLISH, MORE_ENGLISH, SHARED_ENGLISH, Translation } from '@argloom/base';
import { and, or } from './lists';

// A phrase that stands inside other sentences has no article, so that it fits in every case.
export const LINE: Translation<typeof SHARED_ENGLISH & typeof MORE_ENGLISH & typeof LINE_ENGLISH> = {
  moreItems: ({ count }) => `${count} weitere`,
  didYouMean: ({ name }) => `meinten Sie ${name}?`,

  lineOfFile: ({ file, line }) => `${file}:${line}`,
  nameInFile: ({ name, file }) => `${name} in ${file}`,
  configKey: ({ key }) => `Schlüssel ${key}`,
  placePrompt: 'Eingabe',
  from: ({ subject, place }) => `${subject} (aus ${place})`,
  theVariable: ({ variable }) => `Variable ${variable}`,
  deprecated: ({ subject, reason }) => `${subject} ist veraltet${reason && `: ${reason}`}`,
  requiredNote: 'erforderlich',
  useInstead: ({ name }) => `verwenden Sie ${name}`,
  variablesDisagree: ({ variable, other, name }) =>
    `die Variablen ${variable} und ${other} geben ${name} verschiedene Werte`,
  unsetOne: 'entfernen Sie eine der beiden',
  allowEnvTip: 'starten Sie mit --allow-env',

  permissionDenied: 'keine Berechtigung',
  linksInCycle: 'die symbolischen Verknüpfungen bilden eine Schleife',
  nameTooLong: 'der Name ist zu lang',
  unreadable: ({ code }) => `nicht lesbar (${code})`,
  windowsQuoteTip: 'unter Windows behält "Ordner\\" das letzte Anführungszeichen: lassen Sie das \\ davor weg',
  cmdSetTip: 'schreiben Sie in cmd set "NAME=Wert", sonst bleiben Anführungszeichen und ein Leerzeichen vor && im Wert',
  strayQuotesTip: 'die Anführungs- oder Leerzeichen an den Enden gehören zum Wert, entfernen Sie sie',
  wildcardTip: 'keine Shell hat den Platzhalter aufgelöst: nennen Sie jede Datei einzeln',
  tildeTip: "'~' wird hier nicht aufgelöst: schreiben Sie den vollständigen Pfad",

  error: 'Fehler',
  warning: 'Warnung',
  tip: 'Tipp',
  moreProblems: ({ count }) => `... und ${count} weitere`,
  tryHelp: ({ line }) => `Weitere Informationen erhalten Sie mit ${line}.`,
  cannotWrite: ({ reason }) => `die Ausgabe kann nicht geschrieben werden: ${reason}`,

  setBy: ({ name, parent, place }) => `${name} (gesetzt durch ${parent}${place && ` aus ${place}`})`,
  typedAs: ({ name, spelling, place }) => `${name} (geschrieben als ${spelling}${place && `, aus ${place}`})`,
  byDefault: ({ name }) => `${name} (Standardwert)`,
  theCommand: ({ name }) => `Befehl ${name}`,

  unknownOption: ({ name }) => `unbekannte Option ${name}`,
  dashedOperandTip: "soll es ein Operand sein, stellen Sie '--' voran",
  noNegationTip: ({ name, isOff }) => `${name} lässt sich nicht ausschalten${isOff ? ' und ist ohne Angabe aus' : ''}`,
  belongsToTip: ({ commands }) => `die Option gehört zu ${and(commands)}`,
  goesAfterTip: ({ commands, mayAttach }) =>
    `die Option gehört zu ${and(commands)} und muss daher nach dem Befehl stehen${mayAttach ? ", außer der Wert ist mit '=' angehängt" : ''}`,
  ambiguousOption: ({ name }) => `${name} ist mehrdeutig`,
  couldBeTip: ({ names }) => `gemeint sein kann ${or(names)}`,

  unwantedValue: ({ name }) => `${name} nimmt keinen Wert an`,
  turnsOffTip: ({ name }) => `zum Ausschalten dient ${name}`,
  sharedWord: ({ name }) => `${name} darf nicht mit einem Wert zusammengeschrieben werden`,
  missingValue: ({ name }) => `${name} benötigt einen Wert`,
  tooFewValues: ({ name, min, count, takesMore }) =>
    `${name} benötigt ${takesMore ? 'mindestens ' : ''}${min} Werte, erhielt aber ${count}`,
  unevenValues: ({ subject, min, count, takesMore }) =>
    `${subject} benötigt jeweils ${takesMore ? 'mindestens ' : ''}${min} Werte, erhielt aber ${count}`,
  attachedAloneTip: 'auf einen angehängten Wert kann kein weiterer folgen, setzen Sie vor jeden ein Leerzeichen',
  commandAsValueTip: "soll der Name eines Befehls der Wert sein, verwenden Sie '='",
  repeated: ({ subject }) => `${subject} ist mehrfach angegeben`,
  tooManyOptions: 'mehr als die erlaubte Million Optionen',

  invalidValue: ({ value, subject, reason }) => `ungültiger Wert ${value} für ${subject}: ${reason}`,
  refusedArgument: ({ subject, reason }) => `${subject}: ${reason}`,
  refused: 'abgelehnt',
  variableDenied: ({ variable }) => `die Variable ${variable} wird ignoriert: keine Berechtigung zum Lesen`,

  extraOperand: ({ word }) => `unerwarteter Operand ${word}`,
  afterDashesTip: ({ isCommand }) =>
    `die Wörter nach '--' sind Operanden: entfernen Sie '--', um ${isCommand ? 'diesen Befehl' : 'diese Option'} anzugeben`,
  typographicDashTip: "Optionen beginnen mit '-' oder '--', nicht mit einem Gedankenstrich",
  optionalValueTip: ({ name }) => `der Wert von ${name} ist optional und muss daher angehängt werden`,

  unknownCommand: ({ name, parent }) => `unbekannter Befehl ${name}${parent && ` für ${parent}`}`,
  missingCommand: ({ parent }) => (parent ? `${parent} benötigt einen Befehl` : 'ein Befehl ist erforderlich'),
  chooseCommandTip: ({ names, search }) => `wählen Sie ${or(names)}${search && `, oder suchen Sie mit ${search}=WORT`}`,

  cannotLoad: ({ name, subject, reason }) => `${name} für ${subject} kann nicht geladen werden: ${reason}`,
  moduleUnnamed: ({ name }) =>
    `das Modul ${name} wurde geladen, doch mit ihm wird die Befehlszeile anders gelesen und nennt es nicht mehr`,
  moduleUnnamedTip: 'nennen Sie die Module zuerst, vor ihren Optionen',
  moduleLeftOver: ({ name }) => `das Modul ${name} ist nicht mehr angegeben, aber noch wirksam`,
  moduleLeftOverTip: 'geben Sie es wieder an, oder starten Sie das Programm neu, um es zu entladen',
  tooManyRounds: 'auch nach den erlaubten 16 Runden nennen Module noch weitere',
};
