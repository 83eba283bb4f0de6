import type { LINE_ENGLISH, MORE_ENGLISH, SHARED_ENGLISH, Translation } from '@argloom/base';
import { and, or, phrase } from './lists';

export const LINE: Translation<typeof SHARED_ENGLISH & typeof MORE_ENGLISH & typeof LINE_ENGLISH> = {
  moreItems: ({ count }) => `ほか ${count} 件`,
  didYouMean: ({ name }) => `${name} の誤りではありませんか？`,

  lineOfFile: ({ file, line }) => `${file}:${line}`,
  nameInFile: ({ name, file }) => phrase`${file} の ${name}`,
  configKey: ({ key }) => `キー ${key}`,
  placePrompt: '対話入力',
  from: ({ subject, place }) => phrase`${subject} (${place} で指定)`,
  theVariable: ({ variable }) => `環境変数 ${variable}`,
  deprecated: ({ subject, reason }) => `${subject} は非推奨です${reason && `: ${reason}`}`,
  requiredNote: '必須',
  useInstead: ({ name }) => `${name} を使用してください`,
  variablesDisagree: ({ variable, other, name }) => `環境変数 ${variable} と ${other} で ${name} の値が異なります`,
  unsetOne: 'どちらかの設定を解除してください',
  allowEnvTip: '--allow-env を付けて実行してください',

  permissionDenied: 'アクセス権がありません',
  linksInCycle: 'シンボリックリンクが循環しています',
  nameTooLong: '名前が長すぎます',
  unreadable: ({ code }) => `読み込めません (${code})`,
  windowsQuoteTip: 'Windows では "フォルダー\\" の最後の引用符が値に残ります。直前の \\ を削除してください',
  cmdSetTip: 'cmd では set "名前=値" と書いてください。そうしないと、引用符や && の前の空白が値に残ります',
  strayQuotesTip: '前後の引用符や空白も値の一部になります。削除してください',
  wildcardTip: 'ワイルドカードがシェルで展開されていません。ファイルを個別に指定してください',
  tildeTip: "ここでは '~' は展開されません。フルパスで指定してください",

  error: 'エラー',
  warning: '警告',
  tip: 'ヒント',
  moreProblems: ({ count }) => `... ほか ${count} 件`,
  tryHelp: ({ line }) => `詳しくは ${line} を参照してください。`,
  cannotWrite: ({ reason }) => `出力を書き込めません: ${reason}`,

  setBy: ({ name, parent, place }) => phrase`${name} (${place && phrase`${place} で指定した `}${parent} により設定)`,
  typedAs: ({ name, spelling, place }) => `${name} (${place && phrase`${place} で `}${spelling} として指定)`,
  byDefault: ({ name }) => `${name} (既定値)`,
  theCommand: ({ name }) => `コマンド ${name}`,

  unknownOption: ({ name }) => `${name} は不明なオプションです`,
  dashedOperandTip: "位置引数として渡すには、前に '--' を置いてください",
  noNegationTip: ({ name, isOff }) =>
    `${name} を無効にするオプションはありません${isOff ? '。指定しなければ無効です' : ''}`,
  belongsToTip: ({ commands }) => phrase`${and(commands)} のオプションです`,
  goesAfterTip: ({ commands, mayAttach }) =>
    phrase`${and(commands)} のオプションです。コマンドの後に置${mayAttach ? "くか、'=' で値をつなげて" : 'いて'}ください`,
  ambiguousOption: ({ name }) => `${name} に該当するオプションが複数あります`,
  couldBeTip: ({ names }) => phrase`候補は ${or(names)} です`,

  unwantedValue: ({ name }) => `${name} には値を指定できません`,
  turnsOffTip: ({ name }) => `無効にするには ${name} を指定してください`,
  sharedWord: ({ name }) => `${name} と値を続けて書くことはできません`,
  missingValue: ({ name }) => `${name} には値が必要です`,
  tooFewValues: ({ name, min, count, takesMore }) =>
    `${name} には値が ${min} 個${takesMore ? '以上' : ''}必要ですが、${count} 個しかありません`,
  unevenValues: ({ subject, min, count, takesMore }) =>
    `${subject} には値が一度に ${min} 個${takesMore ? '以上' : ''}必要ですが、${count} 個指定されています`,
  attachedAloneTip:
    'オプションにつなげて書いた値の後には、別の値を続けられません。それぞれの値の前に空白を入れてください',
  commandAsValueTip: "コマンド名を値として渡すには '=' を使用してください",
  repeated: ({ subject }) => `${subject} が複数回指定されています`,
  tooManyOptions: 'オプションの数が上限の 100 万個を超えています',

  invalidValue: ({ value, subject, reason }) => `${subject} の値 ${value} は無効です: ${reason}`,
  refusedArgument: ({ subject, reason }) => `${subject}: ${reason}`,
  refused: '受け付けられません',
  variableDenied: ({ variable }) => `環境変数 ${variable} は無視されます: 読み取る権限がありません`,

  extraOperand: ({ word }) => `位置引数 ${word} は余分です`,
  afterDashesTip: ({ isCommand }) =>
    `'--' より後は位置引数になります。${isCommand ? 'コマンド' : 'オプション'}として指定するには '--' を削除してください`,
  typographicDashTip: "オプションはダッシュ記号ではなく、半角の '-' または '--' で始めてください",
  optionalValueTip: ({ name }) => `${name} の値は省略可能なため、つなげて書く必要があります`,

  unknownCommand: ({ name, parent }) =>
    parent ? `${parent} にコマンド ${name} はありません` : `${name} は不明なコマンドです`,
  missingCommand: ({ parent }) => `${parent && `${parent} には`}コマンドの指定が必要です`,
  chooseCommandTip: ({ names, search }) =>
    phrase`${or(names)} を指定してください${search && `。${search}=検索語 で検索もできます`}`,

  cannotLoad: ({ name, subject, reason }) => `${subject} の ${name} を読み込めません: ${reason}`,
  moduleUnnamed: ({ name }) =>
    `モジュール ${name} を読み込んだ結果、コマンドラインの解釈が変わり、このモジュールの指定がなくなりました`,
  moduleUnnamedTip: 'モジュールは、そのオプションより前に指定してください',
  moduleLeftOver: ({ name }) => `モジュール ${name} は指定されなくなりましたが、まだ有効です`,
  moduleLeftOverTip: 'もう一度指定するか、プログラムを再起動して解除してください',
  tooManyRounds: 'モジュールから別のモジュールへの指定が上限の 16 段を超えています',
};
