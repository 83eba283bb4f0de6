import type { MODULES_ENGLISH, Translation } from '@argloom/base';

export const MODULES: Translation<typeof MODULES_ENGLISH> = {
  moduleNameEmpty: 'der Name ist leer',
  moduleNameEmptyTip: 'geben Sie den Pfad eines Moduls oder den Namen eines Pakets an',
  moduleUrlNotLocal: 'diese URL bezeichnet keine Datei auf diesem Rechner',
  moduleUrlNotLocalTip: 'geben Sie den Pfad der Datei an',
  moduleIsDirectory: ({ path }) => `${path} ist ein Verzeichnis`,
  moduleIsDirectoryTip: 'nennen Sie eine Datei darin',
  moduleMissing: ({ path }) => `die Datei ${path} gibt es nicht`,
  moduleSpellingTip: 'prüfen Sie die Schreibweise',
  moduleFromCwdTip: 'der Pfad geht vom Arbeitsverzeichnis aus',
  moduleFromConfigTip: 'der Pfad geht vom Verzeichnis der Konfigurationsdatei aus, die ihn nennt',

  packageMissing: ({ name, folder }) => `in ${folder} und darüber ist kein Paket ${name} installiert`,
  packageMissingTip: "installieren Sie es, oder beginnen Sie den Pfad einer Datei mit './'",
  packageIsFileTip: ({ path }) => `für die Datei schreiben Sie ${path}`,
  packageLacks: ({ name, path }) => `das Paket ${name} hat keine ${path ? `Datei ${path}` : 'Hauptdatei'}`,
  packageLacksTip: ({ folder }) => `sehen Sie in ${folder} nach`,
  packageHides: ({ name, path }) => `das Paket ${name} exportiert keine ${path ? `Datei ${path}` : 'Hauptdatei'}`,
  packageImportMissing: ({ name }) => `${name} bezeichnet keine Datei`,
  packageFieldTip: ({ field, file }) => `siehe ${field} in ${file}`,
  packageJsonBroken: ({ file }) => `${file} lässt sich nicht als JSON lesen`,
  packageReinstallTip: 'installieren Sie das Paket neu',

  moduleThrowsNoError: 'es wirft etwas, das kein Fehlerobjekt ist',
  moduleFailsIn: ({ reason, place }) => `${reason} (in ${place})`,
  moduleCheckTip: "'node --check' für die Datei oder eine von ihr importierte zeigt die Zeile",

  moduleIsPipe: 'eine Pipe lässt sich nicht importieren',
  moduleIsPipeTip: 'speichern Sie das Modul als Datei',
  moduleIsUtf16: 'ein Modul darf nicht in UTF-16 vorliegen',
  moduleChanged: 'wurde seit dem Import geändert',
  moduleChangedTip: 'starten Sie das Programm neu, um die Datei erneut zu lesen',
  noDefaultExport: 'hat keinen Standardexport',
  defaultExportNotObject: ({ found }) => `der Standardexport muss ein einfaches Objekt sein, gefunden wurde ${found}`,
  defaultExportTip: 'schreiben Sie export default { ... } oder in CommonJS module.exports = { ... }',
};
