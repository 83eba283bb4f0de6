import type { HELP_ENGLISH, PLUGIN_HELP_ENGLISH, Translation } from '@argloom/base';
import { and } from './lists';

const ifValues = (values: readonly string[], isDefault: boolean) =>
  `bei ${values.join('|')}${isDefault ? ' als Standardwert' : ''}`;

export const HELP: Translation<typeof HELP_ENGLISH & typeof PLUGIN_HELP_ENGLISH> = {
  usageHeading: 'Aufruf',
  commandsHeading: 'Befehle',
  positionalHeading: 'Positionsargumente',
  requiredHeading: 'Erforderliche Argumente',
  optionalHeading: 'Optionale Argumente',
  globalHeading: 'Globale Argumente',
  environmentHeading: 'Umgebungsvariablen',
  examplesHeading: 'Beispiele',
  defaultCommandHeading: ({ command }) => `Argumente des Standardbefehls ${command}`,

  argumentsPlaceholder: 'ARGUMENTE',
  commandPlaceholder: 'BEFEHL',
  shellPlaceholder: 'SHELL',
  formatPlaceholder: 'FORMAT',

  helpFlagHelp: 'Diese Hilfe anzeigen',
  helpAllFlagHelp: 'Auch die erweiterten Argumente anzeigen',
  versionFlagHelp: 'Die Version anzeigen',
  helpCommandHelp: 'Die Hilfe zu einem Befehl anzeigen',
  completionOptionHelp: 'Das Vervollständigungsskript für eine Shell ausgeben',
  explainFlagHelp: 'Zeigen, wie diese Befehlszeile gelesen wird und was ausgeführt würde, ohne es auszuführen',
  reportOptionHelp: 'Am Ende die Argumente, Werte und Zeiten dieses Laufs ausgeben',

  sometimesRequiredNote: 'bedingt erforderlich',
  choicesNote: ({ choices }) => `Auswahl: ${choices}`,
  someChoicesNote: ({ choices, count }) => `Auswahl: ${choices.join(', ')} und ${count} weitere`,
  rangeNote: ({ min, max }) => `Bereich: ${min} bis ${max}`,
  minimumNote: ({ min }) => `Bereich: mindestens ${min}`,
  maximumNote: ({ max }) => `Bereich: höchstens ${max}`,
  separatorNote: ({ separator }) => `Trennzeichen: ${separator}`,
  defaultNote: ({ value }) => `Standard: ${value}`,
  negationNote: ({ name }) => `ausschalten mit: ${name}`,
  variablesNote: ({ variables }) => `${variables.length > 1 ? 'Variablen' : 'Variable'}: ${variables.join(', ')}`,
  deprecatedNote: ({ reason }) => `veraltet${reason && `: ${reason}`}`,
  commandsNote: ({ names }) => `Befehle: ${names.join(', ')}`,
  defaultCommandNote: 'Standard',

  requiresNote: ({ names }) => `erfordert: ${names.join(', ')}`,
  mustFollowNote: ({ names }) => `nur nach: ${names.join(', ')}`,
  alwaysRequiresNote: ({ names }) => `erfordert immer: ${names.join(', ')}`,
  absentRequiresNote: ({ names }) => `wenn nicht angegeben, erforderlich: ${names.join(', ')}`,
  valueRequiresNote: ({ values, isDefault, name }) => `${ifValues(values, isDefault)} erforderlich: ${name}`,
  conflictsNote: ({ names }) => `nicht mit: ${names.join(', ')}`,
  neverAllowedNote: ({ names }) => `nie erlaubt: ${names.join(', ')}`,
  neededForNote: ({ names }) => `nötig für: ${names.join(', ')}`,
  alwaysConflictsNote: ({ names }) => `nie mit: ${names.join(', ')}`,
  absentConflictsNote: ({ names }) => `wenn nicht angegeben, nicht erlaubt: ${names.join(', ')}`,
  valueConflictsNote: ({ values, isDefault, name }) => `${ifValues(values, isDefault)} nicht mit: ${name}`,
  setsNote: ({ names }) => `setzt: ${names.join(', ')}`,
  exactlyOneOfNote: ({ names }) => `genau eines von: ${names.join(', ')}`,
  atMostOneOfNote: ({ names }) => `höchstens eines von: ${names.join(', ')}`,
  atLeastOneOfNote: ({ names }) => `mindestens eines von: ${names.join(', ')}`,
  allOrNoneOfNote: ({ names }) => `alle oder keines von: ${names.join(', ')}`,

  defaultCommandFooter: ({ command, line }) => `Argumente des Standardbefehls ${command}: siehe ${line}.`,
  globalFooter: ({ count, lines }) => `Nicht angezeigt: ${count} globale Argumente. Siehe ${and(lines)}.`,
  advancedFooter: ({ count, name }) =>
    `Nicht angezeigt: ${count} ${count > 1 ? 'erweiterte Argumente' : 'erweitertes Argument'}. ${name} zeigt alles.`,
  modulesFooter: ({ name }) =>
    `Argumente anderer Module werden nicht angezeigt${name && `. Um die eines Moduls zu sehen, nennen Sie es mit ${name}`}.`,

  noEntryMatches: ({ word }) => `Kein Eintrag passt zu ${word}.`,
  partlySearched: 'Manche Befehle lassen sich nur über ihre eigene Hilfe durchsuchen.',
};
