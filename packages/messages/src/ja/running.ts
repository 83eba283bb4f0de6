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
  callbackFailed: ({ name, reason }) => `${name} の処理に失敗しました: ${reason}`,
  commandFailed: ({ name, reason }) => `コマンド ${name} が失敗しました: ${reason}`,
  cleanUpFailed: ({ reason }) => `終了処理に失敗しました: ${reason}`,
  programStalled: 'プログラムは、完了する見込みのない非同期処理を待っていました',
  notExitCode: ({ number }) => `${number} が返されましたが、終了コードは 0 から 255 までの整数でなければなりません`,
  failureUnshowable: '表示できないオブジェクト',
  failureWithoutReason: '理由は不明です',
  stackTip: ({ variable }) => `スタックトレースを表示するには ${variable}=1 を設定してください`,
  causedBy: ({ stack }) => `原因: ${stack}`,

  promptQuestion: ({ about, name, hint }) => `${about ? `${about} (${name})` : name}${hint && ` [${hint}]`}: `,
  promptChoices: ({ choices }) => choices.join('、'),
  promptHidden: '非表示',
  promptYes: 'はい',
  promptNo: 'いいえ',
  // Japanese programs ask for these letters, which need no input method.
  promptYesShort: 'y',
  promptNoShort: 'n',
  promptExtraLines: ({ name }) =>
    `${name} の入力に続けて複数の行を受け取りましたが、貼り付けられたものかどうかを端末から判別できません`,
  promptExtraLinesTip: '1 行で入力するか、複数行の文字列は別の方法で指定してください',

  mountPastedDash: ({ word, isOperand }) =>
    `${word} はダッシュ記号で始まるため、${isOperand ? '位置引数' : '値'}として解釈されます`,
  mountPastedDashTip: ({ name, isOperand }) =>
    `${name} の誤りではありませんか？ そのまま渡すには、${isOperand ? "'--' の後に置いて" : "'=' でオプションにつなげて"}ください`,
  mountValueOfFlag: ({ word, name }) => `${word} は ${name} の値ではなく、位置引数として解釈されます`,
  mountValueOfFlagTip: ({ name }) =>
    `${name} は単独で指定するか、省いてください。位置引数として渡すには '--' の後に置いてください`,
  mountOptionAsValue: ({ word, name }) => `${name} の値を書く位置にオプション ${word} があります`,
  mountOptionAsValueTip: ({ name, attached }) =>
    `${name} の後に値を指定してください。これが値である場合は ${attached} と書いてください`,
  mountOtherProgram: ({ name, command }) => `コマンド ${command} は別のプログラムのため、${name} は使用できません`,

  completionNotFirst: '最初の引数として指定してください',

  cannotSpell: ({ name, reason }) => `${name} の値はコマンドラインで表現できません: ${reason}`,
  spellNoText: '文字列としての表現がありません',
  spellAsyncType: '型が非同期のため、確認できません',
  spellOtherValue: '文字列に変換すると同じ値に戻りません',
  spellSeparatorInItem: ({ separator }) => `要素に ${separator} が含まれています`,
  spellEmptyItem: '空の要素があります',
  spellDefaultStays: '既定値を取り消す方法がありません',
  spellCountTooHigh: '回数が多すぎます',
  spellEmptyValue: '空の値はつなげて書けません',
  spellSecret: '機密情報が含まれています',
  spellOnlyVariable: '値が変更されていますが、環境変数でしか指定できません',
  spellOnlyFile: '値が変更されていますが、設定ファイルでしか指定できません',
  spellSetByOther: ({ name }) => `${name} によって設定されてしまいます`,
  spellModuleElsewhere: 'モジュールが設定ファイルのディレクトリを基準に検索されます',
  spellOperandTaken: '別の位置引数の値として解釈されてしまいます',
  spellMisread: '値が別の意味に解釈されてしまいます',
};
