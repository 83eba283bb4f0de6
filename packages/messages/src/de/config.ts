import type { CONFIG_ENGLISH, Translation } from '@argloom/base';
import { or } from './lists';

export const CONFIG: Translation<typeof CONFIG_ENGLISH> = {
  configNamedLate: ({ name }) => `${name} kommt zu spät, um noch zu bestimmen, welche Datei gelesen wird`,
  configNamedLateTip: 'geben Sie es in der Befehlszeile an',

  noSection: ({ sections }) => `hat keinen Abschnitt ${or(sections)}`,
  noSectionTip: ({ file }) =>
    `in einer Datei namens ${file} stehen die Einstellungen dieses Programms in diesem Abschnitt`,
  sectionMisspelt: ({ key }) => `der Schlüssel ${key} ist falsch geschrieben`,
  sectionNotTable: ({ section, found }) =>
    `erwartet werden Schlüssel und Werte${section && ` in ${section}`}, gefunden wurde ${found}`,

  extendsTwice: "der Schlüssel 'extends' ist doppelt angegeben",
  extendsNotName: "der Schlüssel 'extends' muss einen Dateinamen oder eine Liste von Dateinamen enthalten",
  cannotExtend: ({ name, reason }) => `${name} kann nicht eingebunden werden: ${reason}`,
  extendsNoHome: 'es gibt kein Benutzerverzeichnis',
  extendsCycle: ({ files }) => `Konfigurationsdateien binden einander im Kreis ein: ${files.join(' -> ')}`,
  extendsTooDeep: 'Konfigurationsdateien binden einander tiefer als die erlaubten 16 Ebenen ein',
  extendsTooMany: 'mehr als die erlaubten 1.000 eingebundenen Konfigurationsdateien',

  unknownKey: ({ key }) => `unbekannter Schlüssel ${key}`,
  keyBelongsUnderTip: ({ commands }) => `der Schlüssel gehört in den Abschnitt ${or(commands)}`,
  lazyKeyTip: ({ commands }) =>
    `gilt er für ${or(commands) || 'einen anderen Befehl'}, so gehört er in den Abschnitt dieses Befehls, da dieser erst bei Bedarf geladen wird`,
  eitherKeyTip: ({ first, second, isQuestion }) => `${first}${isQuestion ? '' : '.'} Oder: ${second}`,

  keyDeprecated: ({ key, name }) => `der Schlüssel ${key} ist veraltet: verwenden Sie ${name}`,
  keyTwiceAs: ({ key, first, line }) =>
    `der Schlüssel ${key} ist doppelt angegeben, zuerst als ${first}${line ? ` in Zeile ${line}` : ''}`,
  keyNamesConfig: ({ key }) => `der Schlüssel ${key} darf keine andere Konfigurationsdatei nennen`,
  ambiguousKey: ({ key, names }) => `der Schlüssel ${key} ist mehrdeutig: gemeint sein kann ${or(names)}`,
  ambiguousKeyTip: 'verwenden Sie einen dieser Namen',
  keyNeedsTable: ({ key, found }) =>
    `der Schlüssel ${key} muss eine Tabelle aus Schlüsseln und Werten enthalten${found && `, gefunden wurde ${found}`}`,

  keyOfOtherCommands: ({ key, name }) => `der Schlüssel ${key} gilt für andere Befehle, nicht für ${name}`,
  keyOfOuterCommand: ({ key, owner, name }) => `der Schlüssel ${key} gehört zu ${owner} und gilt nicht für ${name}`,
  keyIsGlobal: ({ key, name }) => `der Schlüssel ${key} gehört zum globalen Argument und gilt nicht für ${name}`,
  keyHoldsAnchor: ({ key, name }) => `der Schlüssel ${key} trägt nur einen Anker und gilt nicht für ${name}`,
  argumentOfCommand: ({ name, command }) => `${name} von ${command}`,
  missedKeyTip: ({ key, section }) =>
    `um es zu setzen, schreiben Sie ${key}${section && ` in den Abschnitt ${section}`}; soll es ungesetzt bleiben, schreiben Sie dort null, oder verschieben Sie diesen Schlüssel`,

  invalidConfigValue: ({ subject, reason }) => `ungültiger Wert für ${subject}: ${reason}`,
  notSingleValue: ({ found }) => `erwartet wird ein einzelner Wert, gefunden wurde ${found}`,
  notData: ({ found }) => `erwartet werden Daten, gefunden wurde ${found}`,
  booleanForText: 'erwartet wird ein Text, kein Wahrheitswert',
  booleanForTextTip:
    'soll kein Wert gelten, lassen Sie den Schlüssel weg; ist das Wort gemeint, setzen Sie es in Anführungszeichen',
  spellingLost: 'die genaue Schreibweise geht beim Lesen der Datei verloren',
  keySpellingLost: 'die genaue Schreibweise eines Schlüssels geht beim Lesen der Datei verloren',
  numberMayBeRounded: 'eine Zahl wurde beim Lesen der Datei möglicherweise gerundet',
  quoteValueTip: 'setzen Sie den Wert in Anführungszeichen',
  quoteKeysTip: 'setzen Sie die Schlüssel in Anführungszeichen',
  numberNotInJson: ({ number }) => `JSON kennt keine Zahl für ${number}`,
  numberNotInJsonTip: 'für einen Text setzen Sie den Wert in Anführungszeichen',
  numberLosesPrefix: 'eine Zahl würde ihr führendes 0 oder 0x verlieren',
  numberMayBeMisread: 'das Programm könnte diese Schreibweise als eine andere Zahl lesen',
  plainDigitsTip: 'schreiben Sie eine Zahl in einfachen Dezimalziffern oder einen Text in Anführungszeichen',
  pathWithControl: 'ein Pfad enthält ein Steuerzeichen, etwa einen Zeilenumbruch',
  pathWithControlTip: 'schreiben Sie jedes \\ doppelt, oder verwenden Sie stattdessen /',
  separatorInFolder: ({ separator }) => `das Verzeichnis der Konfigurationsdatei enthält das Trennzeichen ${separator}`,
  absolutePathsTip: 'schreiben Sie absolute Pfade',

  foundSingleValue: 'ein einzelner Wert',
  foundArray: 'eine Liste',
  foundTable: 'eine Tabelle',
  foundNull: 'null',
  foundDate: 'ein Datum',
  foundInvalidDate: 'ein ungültiges Datum',
  foundBigint: 'ein BigInt',
  foundFunction: 'eine Funktion',
  foundSymbol: 'ein Symbol',
  foundCycle: 'ein Objekt, das sich selbst enthält',
  foundInstance: ({ name }) => `eine Instanz ${name ? `von ${name}` : 'einer Klasse'}`,
};
