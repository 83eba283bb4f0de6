import type {
  CONTENT_ENGLISH,
  FORMATS_ENGLISH,
  JSON_FILE_ENGLISH,
  TOML_ENGLISH,
  Translation,
  YAML_ENGLISH,
} from '@argloom/base';

export const FORMATS: Translation<
  typeof CONTENT_ENGLISH & typeof FORMATS_ENGLISH & typeof JSON_FILE_ENGLISH & typeof TOML_ENGLISH & typeof YAML_ENGLISH
> = {
  configTooDeep: 'tiefer als die erlaubten 32 Ebenen verschachtelt',
  configTooManyValues: 'mehr als die erlaubten 2 Millionen Werte',
  configBeyondHeap: ({ mebibytes }) => `zu viele Werte für die Speichergrenze von ${mebibytes} MiB`,
  configBeyondHeapTip:
    'schreiben Sie bis zu 2 Millionen Werte als JSON, das weit weniger Speicher braucht, oder erhöhen Sie --max-old-space-size',
  singleBackslashes: 'ein Windows-Pfad enthält einzelne \\',
  singleBackslashesTip:
    'schreiben Sie jedes \\ doppelt; für einen echten Tabulator oder Zeilenumbruch schreiben Sie \\u0009 oder \\u000a',

  keyTwice: ({ key, line }) => `der Schlüssel ${key} ist doppelt angegeben, zuerst in Zeile ${line}`,
  binaryValue: 'Binärdaten können kein Wert sein',
  unknownTag: 'ein Tag ist unbekannt oder passt nicht zu seinem Wert',
  unknownTagTip: "setzen Sie einen Text, der mit '!' beginnt, in Anführungszeichen",
  noBreakSpace: ({ code }) => `ein geschütztes Leerzeichen (${code})`,
  zeroWidthSpace: ({ code }) => `ein unsichtbares Leerzeichen (${code})`,
  typographicSpace: ({ code }) => `ein typografisches Leerzeichen (${code})`,
  oddSpaceInLine: ({ space }) => `diese Zeile enthält ${space}`,
  oddSpaceNearby: ({ reason, line, space }) => `${reason}; Zeile ${line} enthält ${space}`,
  deleteSpaceTip: 'löschen Sie es, oder ersetzen Sie es durch ein gewöhnliches Leerzeichen',
  holdsOddSpaceTip: ({ space }) =>
    `darin steht ${space}: löschen Sie es, oder ersetzen Sie es durch ein gewöhnliches Leerzeichen`,

  invalidJsonFile: ({ reason }) => `kein gültiges JSON: ${reason}`,
  jsonUnexpected: 'unerwarteter Text',
  jsonUnquoted: 'unerwarteter Text; Schlüssel und Zeichenketten brauchen doppelte Anführungszeichen',
  jsonAfterEnd: 'unerwarteter Text nach dem Ende',
  jsonBadNumber: 'fehlerhafte Zahl',
  jsonKeyExpected: 'erwartet wird ein Schlüssel in doppelten Anführungszeichen',
  jsonValueExpected: 'erwartet wird ein Wert',
  jsonMarkExpected: ({ mark }) => `erwartet wird ${mark}`,
  jsonOpenComment: 'ein Kommentar wird nicht geschlossen',
  jsonOpenString: 'eine Zeichenkette wird nicht geschlossen',
  jsonBadUnicode: 'fehlerhafte Escape-Sequenz \\u',
  jsonBadEscape: 'unbekannte Escape-Sequenz: schreiben Sie jedes \\ doppelt',
  jsonControlCharacter: 'ein Steuerzeichen in einer Zeichenkette',
  formatsReadTip: ({ endings }) => `dieses Programm liest Dateien mit der Endung ${endings.join(', ')}`,

  yamlAliasesTooLarge: 'durch ihre Aliase wird die Datei größer als die erlaubten 16 MiB',
  yamlNoAnchor: 'vor einem Alias fehlt sein Anker',
  yamlNoAnchorTip: "setzen Sie einen Text, der mit '*' beginnt, in Anführungszeichen",
  yamlComplexKey: 'ein Schlüssel muss ein einzelner Wert sein',
  yamlBadMerge: "'<<' erwartet eine Tabelle oder eine Liste von Tabellen",
  yamlSecondDocument: 'hier beginnt ein zweites Dokument, gelesen wird aber nur eines',

  tomlTooLong: 'ein Schlüssel oder Wert ist länger als die erlaubten etwa 100.000 Zeichen',
  tomlBadValue: 'dies ist kein TOML-Wert',
  tomlStraightQuotesTip: 'verwenden Sie gerade Anführungszeichen, keine typografischen',
  tomlBooleanTip: 'schreiben Sie true oder false, oder setzen Sie einen Text in Anführungszeichen',
  tomlQuoteTextTip: 'setzen Sie einen Text in Anführungszeichen',
};
