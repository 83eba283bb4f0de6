import type { Translation, VALUES_ENGLISH } from '@argloom/base';
import { or } from './lists';

export const VALUES: Translation<typeof VALUES_ENGLISH> = {
  refusedItem: ({ item, reason }) => `${item}: ${reason}`,
  writeOneOf: ({ spellings }) => `schreiben Sie ${or(spellings)}`,

  notBoolean: 'erwartet wird true/false, yes/no, on/off oder 1/0',
  notCount: 'erwartet wird eine Anzahl',
  notChoice: ({ choices }) => `erwartet wird ${or(choices)}`,
  notSecretChoice: 'erwartet wird einer der möglichen Werte, die geheim sind',
  notPair: 'erwartet wird SCHLÜSSEL=WERT',

  notNumber: 'erwartet wird eine Zahl',
  notInteger: 'erwartet wird eine ganze Zahl',
  notIntegerInBase: ({ radix }) => `erwartet wird eine ganze Zahl zur Basis ${radix}`,
  numberTooLarge: 'die Zahl ist zu groß',
  numberTooSmall: 'die Zahl liegt zu nah an null',
  integerTooLarge: ({ max }) => `zu groß: ganze Zahlen reichen bis ${max}`,
  belowMin: ({ min }) => `muss mindestens ${min} sein`,
  aboveMax: ({ max }) => `darf höchstens ${max} sein`,
  outOfRange: ({ min, max }) => `muss zwischen ${min} und ${max} liegen`,
  leadingZero: 'eine führende Null kann Basis 8 oder Basis 10 bedeuten',
  leadingZeroTip: 'schreiben Sie 0o für Basis 8, oder lassen Sie die Null weg',
  severalValuesTip: ({ inVariable }) =>
    `ein Komma trennt hier keine Werte: ${inVariable ? 'schreiben Sie für mehrere ein JSON-Array wie [1, 2]' : 'geben Sie jeden Wert einzeln an'}`,

  notDate: 'erwartet wird ein Datum nach ISO 8601, etwa 2024-03-31 oder 2024-03-31T14:30:00Z',
  noSuchDate: 'dieses Datum oder diese Uhrzeit gibt es nicht',
  dateTooFine: 'genauer als eine Millisekunde',
  dateTooFineTip: 'schreiben Sie höchstens drei Nachkommastellen',

  notDuration: 'erwartet wird eine Dauer, etwa 90s oder 1h30m',
  notDurationTip: 'schreiben Sie Ziffern und dahinter eine Einheit: ms, s, m, h, d oder w',
  unitRepeated: 'eine Einheit kommt mehrfach vor',
  durationTooShort: 'kürzer als eine Nanosekunde',
  tooLarge: 'zu groß',
  notSize: 'erwartet wird eine Größe, etwa 512, 10MB oder 4KiB',
  notWholeBytes: 'keine ganze Zahl von Bytes',

  notPath: 'erwartet wird ein Pfad',
  pathWithQuote: 'ein Pfad darf kein Anführungszeichen enthalten',
  noHome: "für '~' gibt es kein Benutzerverzeichnis",
  noHomeTip: 'schreiben Sie den vollständigen Pfad',
  noSuchFile: 'Datei nicht gefunden',
  noSuchDirectory: 'Verzeichnis nicht gefunden',
  notFile: 'erwartet wird eine Datei, dies ist aber ein Verzeichnis',
  notDirectory: 'erwartet wird ein Verzeichnis, dies ist aber eine Datei',

  notUrl: 'erwartet wird eine URL',
  notUrlTip: 'beginnen Sie mit einem Schema, etwa https://',
  urlWithBlanks: 'eine URL darf keine Steuerzeichen enthalten und nicht mit einem Leerzeichen beginnen oder enden',

  notJson: 'erwartet wird JSON',
  notJsonTip: 'Schlüssel und Texte stehen in doppelten Anführungszeichen, in einer Shell das Ganze in einfachen',
  brokenJsonTip: 'nötig sind doppelte Anführungszeichen, geschlossene Klammern und kein Komma am Ende',
  jsonKeyTwice: 'ein Schlüssel ist doppelt angegeben',
  jsonRounded: ({ number }) => `die Zahl ${number} würde gerundet`,
  jsonRoundedTip: 'schreiben Sie sie als Text',
  notPlainItem: 'ein Element ist weder Text noch Zahl',
  onePairOrSeveral: 'das kann ein Paar sein oder mehrere',
  onePairOrSeveralTip: ({ several, one }) => `schreiben Sie für mehrere ${several} und für eines ${one}`,
};
