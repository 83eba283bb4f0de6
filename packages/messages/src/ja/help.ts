import type { HELP_ENGLISH, PLUGIN_HELP_ENGLISH, Translation } from '@argloom/base';
import { and } from './lists';

const ifValues = (values: readonly string[], isDefault: boolean) =>
  `${isDefault ? '既定値が ' : ''}${values.join('|')} の場合`;

export const HELP: Translation<typeof HELP_ENGLISH & typeof PLUGIN_HELP_ENGLISH> = {
  usageHeading: '使い方',
  commandsHeading: 'コマンド',
  positionalHeading: '位置引数',
  requiredHeading: '必須の引数',
  optionalHeading: '省略可能な引数',
  globalHeading: 'グローバル引数',
  environmentHeading: '環境変数',
  examplesHeading: '例',
  defaultCommandHeading: ({ command }) => `既定のコマンド ${command} の引数`,

  argumentsPlaceholder: '引数',
  commandPlaceholder: 'コマンド',
  shellPlaceholder: 'シェル',
  formatPlaceholder: '形式',

  helpFlagHelp: 'このヘルプを表示する',
  helpAllFlagHelp: '上級者向けの引数も表示する',
  versionFlagHelp: 'バージョンを表示する',
  helpCommandHelp: 'コマンドのヘルプを表示する',
  completionOptionHelp: 'シェルの補完スクリプトを出力する',
  explainFlagHelp: '実行せずに、引数の解釈と処理内容を表示する',
  reportOptionHelp: '終了時に、引数、値、所要時間を出力する',

  sometimesRequiredNote: '場合により必須',
  choicesNote: ({ choices }) => `選択肢: ${choices}`,
  someChoicesNote: ({ choices, count }) => `選択肢: ${choices.join(', ')} ほか ${count} 件`,
  rangeNote: ({ min, max }) => `範囲: ${min} 以上 ${max} 以下`,
  minimumNote: ({ min }) => `範囲: ${min} 以上`,
  maximumNote: ({ max }) => `範囲: ${max} 以下`,
  separatorNote: ({ separator }) => `区切り文字: ${separator}`,
  defaultNote: ({ value }) => `既定値: ${value}`,
  negationNote: ({ name }) => `無効化: ${name}`,
  variablesNote: ({ variables }) => `環境変数: ${variables.join(', ')}`,
  deprecatedNote: ({ reason }) => `非推奨${reason && `: ${reason}`}`,
  commandsNote: ({ names }) => `コマンド: ${names.join(', ')}`,
  defaultCommandNote: '既定',

  requiresNote: ({ names }) => `併せて必要: ${names.join(', ')}`,
  mustFollowNote: ({ names }) => `先に必要: ${names.join(', ')}`,
  alwaysRequiresNote: ({ names }) => `常に必要: ${names.join(', ')}`,
  absentRequiresNote: ({ names }) => `これを省略すると必要: ${names.join(', ')}`,
  valueRequiresNote: ({ values, isDefault, name }) => `${ifValues(values, isDefault)}に必要: ${name}`,
  conflictsNote: ({ names }) => `併用不可: ${names.join(', ')}`,
  neverAllowedNote: ({ names }) => `常に使用不可: ${names.join(', ')}`,
  neededForNote: ({ names }) => `これを省略すると使用不可: ${names.join(', ')}`,
  alwaysConflictsNote: ({ names }) => `常に使用不可: ${names.join(', ')}`,
  absentConflictsNote: ({ names }) => `これを省略すると使用不可: ${names.join(', ')}`,
  valueConflictsNote: ({ values, isDefault, name }) => `${ifValues(values, isDefault)}は併用不可: ${name}`,
  setsNote: ({ names }) => `同時に設定: ${names.join(', ')}`,
  exactlyOneOfNote: ({ names }) => `いずれか 1 つが必須: ${names.join(', ')}`,
  atMostOneOfNote: ({ names }) => `いずれか 1 つのみ指定可: ${names.join(', ')}`,
  atLeastOneOfNote: ({ names }) => `1 つ以上が必須: ${names.join(', ')}`,
  allOrNoneOfNote: ({ names }) => `すべて指定またはすべて省略: ${names.join(', ')}`,

  defaultCommandFooter: ({ command, line }) => `既定のコマンド ${command} の引数は ${line} を参照してください。`,
  globalFooter: ({ count, lines }) =>
    `グローバル引数 ${count} 件は表示していません。${and(lines)} を参照してください。`,
  advancedFooter: ({ count, name }) => `上級者向けの引数 ${count} 件は表示していません。${name} ですべて表示できます。`,
  modulesFooter: ({ name }) =>
    `他のモジュールの引数は表示していません。${name && `表示するには、${name} でモジュールを指定してください。`}`,

  noEntryMatches: ({ word }) => `${word} に一致する項目はありません。`,
  partlySearched: '一部のコマンドは、そのコマンドのヘルプでのみ検索できます。',
};
