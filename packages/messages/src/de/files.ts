import type {
  ARG_FILES_ENGLISH,
  DOTENV_ENGLISH,
  FILES_ENGLISH,
  SECRET_FILES_ENGLISH,
  Translation,
} from '@argloom/base';

export const FILES: Translation<
  typeof ARG_FILES_ENGLISH & typeof DOTENV_ENGLISH & typeof FILES_ENGLISH & typeof SECRET_FILES_ENGLISH
> = {
  inFile: ({ place, reason }) => `${place}: ${reason}`,

  fileMissing: 'Datei nicht gefunden',
  fileIsDirectory: 'dies ist ein Verzeichnis, keine Datei',
  fileNameWithNul: 'der Name enthält ein NUL-Zeichen',
  fileTooLarge: 'größer als die erlaubten 16 MiB',
  fileNotText: 'kein gültiger Text in UTF-8 oder UTF-16',
  fileWithNul: 'enthält NUL-Bytes, ist also binär, UTF-32 oder UTF-16 ohne BOM',
  saveAsUtf8Tip: 'speichern Sie die Datei als UTF-8',
  allowReadTip: 'starten Sie mit --allow-read',

  fileIgnored: ({ file, reason }) => `${file} wird ignoriert: ${reason}`,
  ignoredDirectory: 'es ist ein Verzeichnis',
  ignoredOtherOwner: 'die Datei gehört einem anderen Benutzer',
  ignoredOwnerDenied: 'keine Berechtigung, den Eigentümer zu prüfen',
  ignoredHomeDenied: 'keine Berechtigung, das Benutzerverzeichnis zu ermitteln',
  ignoredFolderDenied: 'keine Berechtigung, das Verzeichnis zu lesen',
  ignoredVariableDenied: 'keine Berechtigung, die Variable zu lesen',
  trustFileTip: 'wenn Sie der Datei vertrauen, kopieren Sie sie, oder werden Sie ihr Eigentümer',
  allowSysTip: 'starten Sie mit --allow-sys',

  fileStateRead: 'gelesen',
  fileStateSectionRead: ({ section }) => `gelesen, Abschnitt ${section}`,
  fileStateGivesNothing: 'enthält keine Werte',
  fileStateNotFound: 'nicht gefunden',
  fileStateUnreadable: 'nicht lesbar',
  fileStateIgnored: ({ reason }) => `ignoriert: ${reason}`,

  envNamedLate: ({ name, file }) => `${name} kommt zu spät, als dass ${file} noch gelesen werden könnte`,
  envNamedLateTip: 'nennen Sie eine .env-Datei in der Befehlszeile oder in der Umgebung',
  envNotAssignment: 'erwartet wird NAME=Wert',
  envLineNotRead: ({ variable }) => `die Variable ${variable} wird nicht gelesen`,
  envTwice: ({ variable, line }) => `${variable} ist doppelt angegeben, zuerst in Zeile ${line}`,
  envTwiceAs: ({ variable, other, line }) => `${variable} ist doppelt angegeben, auch als ${other} in Zeile ${line}`,
  envOpenQuote: ({ variable, mark }) => `das Anführungszeichen ${mark} von ${variable} wird nicht geschlossen`,
  envAfterQuote: ({ variable }) => `der Wert von ${variable} geht nach dem schließenden Anführungszeichen weiter`,
  envHoldsHash: ({ variable }) =>
    `der Wert von ${variable} enthält ein '#', bei dem unklar ist, ob es einen Kommentar einleitet`,
  envTypographicQuote: ({ variable }) => `der Wert von ${variable} beginnt mit einem typografischen Anführungszeichen`,
  envGoesOn: ({ variable }) => `der Wert von ${variable} scheint in der nächsten Zeile weiterzugehen`,
  envBrokenPath: ({ variable, sequence }) =>
    `der Wert von ${variable} ist ein Pfad, in dem ${sequence} zu einem Zeilenumbruch würde`,
  envSingleQuotesTip: 'setzen Sie den ganzen Wert in einfache Anführungszeichen',
  envDoubleQuotesTip: 'setzen Sie den ganzen Wert in doppelte Anführungszeichen, mit / in einem Pfad',

  referenceUnclear: ({ variable, reference }) =>
    `der Wert von ${variable} verweist auf ${reference} in einer Form, die Programme unterschiedlich lesen`,
  referenceUnclearTip: ({ reference, isConfig }) =>
    `schreiben Sie \${${reference}} oder \${${reference}:-Text}${isConfig ? '' : '; soll der Text unverändert bleiben, setzen Sie den ganzen Wert in einfache Anführungszeichen'}`,
  referenceUnset: ({ variable, reference }) =>
    `der Wert von ${variable} verweist auf die nicht gesetzte Variable ${reference}`,
  referenceUnsetTip: ({ reference, isConfig }) =>
    `setzen Sie sie zuerst, oder schreiben Sie \${${reference}:-}, wenn sie leer sein darf${isConfig ? '' : '; soll der Text unverändert bleiben, setzen Sie den ganzen Wert in einfache Anführungszeichen'}`,
  referenceDenied: ({ reference }) => `keine Berechtigung, die Variable ${reference} zu lesen`,
  referenceCycle: ({ variable }) => `der Wert von ${variable} hängt von sich selbst ab`,
  referencesTooLarge: ({ variable }) => `der Wert von ${variable} wird größer als die erlaubten 16 MiB`,
  referencesTooDeep: ({ variable }) =>
    `im Wert von ${variable} sind Ersatzwerte tiefer als die erlaubten 32 Ebenen verschachtelt`,

  argFileMissing: 'Argumentdatei nicht gefunden',
  argFileOperandTip: "ein Operand, der mit '@' beginnt, gehört hinter '--'",
  argFilesCycle: ({ files }) => `Argumentdateien binden einander im Kreis ein: ${files.join(' -> ')}`,
  argFilesTooMany: 'mehr als die erlaubten 10.000 Argumentdateien',
  argFilesTooDeep: 'Argumentdateien sind tiefer als die erlaubten 16 Ebenen verschachtelt',
  argFilesTooManyWords: 'die Argumentdateien enthalten mehr als die erlaubten 2 Millionen Wörter',
  argFileTypographicQuote: 'ein typografisches Anführungszeichen fasst keine Wörter zusammen',
  argFileStraightQuoteTip: 'verwenden Sie stattdessen gerade Anführungszeichen (")',
  argFileOpenQuote: ({ mark }) => `ein Anführungszeichen ${mark} wird nicht geschlossen`,
  argFileApostropheTip: 'setzen Sie ein Wort mit Apostroph in doppelte Anführungszeichen',

  secretFileEmpty: 'die Datei ist leer',
  secretFileMissingTip: ({ variable }) => `geben Sie einen Dateinamen an, oder den Wert selbst in ${variable}`,
  secretGivenTwice: ({ name, variable, other }) =>
    `${name} ist doppelt angegeben: durch ${variable} und durch ${other}`,
};
