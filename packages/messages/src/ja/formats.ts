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
  configTooDeep: '入れ子が上限の 32 段を超えています',
  configTooManyValues: '値の数が上限の 200 万個を超えています',
  configBeyondHeap: ({ mebibytes }) => `値が多すぎて、ヒープの上限 ${mebibytes} MiB 以内では読み込めません`,
  configBeyondHeapTip:
    '値が 200 万個までなら、メモリ消費の少ない JSON で書くか、--max-old-space-size を増やしてください',
  singleBackslashes: 'Windows のパスの \\ がエスケープされていません',
  singleBackslashesTip: '\\ を 2 つ重ねて書いてください。タブや改行が必要な場合は \\u0009 や \\u000a と書いてください',

  keyTwice: ({ key, line }) => `キー ${key} が ${line} 行目と重複しています`,
  binaryValue: 'バイナリデータは値にできません',
  unknownTag: 'タグが不明か、値と一致しません',
  unknownTagTip: "'!' で始まる文字列は引用符で囲んでください",
  noBreakSpace: ({ code }) => `ノーブレークスペース (${code})`,
  zeroWidthSpace: ({ code }) => `ゼロ幅スペース (${code})`,
  typographicSpace: ({ code }) => `${code === 'U+3000' ? '全角スペース' : '特殊な空白'} (${code})`,
  oddSpaceInLine: ({ space }) => `この行に${space} があります`,
  oddSpaceNearby: ({ reason, line, space }) => `${reason}。${line} 行目に${space} があります`,
  deleteSpaceTip: '削除するか、半角スペースに置き換えてください',
  holdsOddSpaceTip: ({ space }) => `${space} が含まれています。削除するか、半角スペースに置き換えてください`,

  invalidJsonFile: ({ reason }) => `JSON の構文エラー: ${reason}`,
  jsonUnexpected: '予期しない文字があります',
  jsonUnquoted: '予期しない文字があります。キーと文字列は二重引用符で囲んでください',
  jsonAfterEnd: '末尾に余分な文字があります',
  jsonBadNumber: '数値の形式が正しくありません',
  jsonKeyExpected: '二重引用符で囲んだキーが必要です',
  jsonValueExpected: '値が必要です',
  jsonMarkExpected: ({ mark }) => `${mark} が必要です`,
  jsonOpenComment: 'コメントが閉じられていません',
  jsonOpenString: '文字列が閉じられていません',
  jsonBadUnicode: '\\u エスケープの形式が正しくありません',
  jsonBadEscape: '不明なエスケープです。\\ は 2 つ重ねて書いてください',
  jsonControlCharacter: '文字列に制御文字が含まれています',
  formatsReadTip: ({ endings }) => `このプログラムが読み込めるのは ${endings.join('、')} ファイルです`,

  yamlAliasesTooLarge: 'エイリアスを展開すると上限の 16 MiB を超えます',
  yamlNoAnchor: 'エイリアスに対応するアンカーが前にありません',
  yamlNoAnchorTip: "'*' で始まる文字列は引用符で囲んでください",
  yamlComplexKey: 'キーは単一の値でなければなりません',
  yamlBadMerge: "'<<' にはテーブル、またはテーブルのリストを指定してください",
  yamlSecondDocument: 'ここから 2 つ目のドキュメントが始まりますが、読み込めるのは 1 つだけです',

  tomlTooLong: 'キーまたは値が上限の約 10 万文字を超えています',
  tomlBadValue: 'TOML の値として正しくありません',
  tomlStraightQuotesTip: '全角ではなく半角の引用符を使用してください',
  tomlBooleanTip: 'true または false と書くか、文字列なら引用符で囲んでください',
  tomlQuoteTextTip: '文字列は引用符で囲んでください',
};
