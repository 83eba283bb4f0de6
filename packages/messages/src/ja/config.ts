import type { CONFIG_ENGLISH, Translation } from '@argloom/base';
import { or, phrase } from './lists';

export const CONFIG: Translation<typeof CONFIG_ENGLISH> = {
  configNamedLate: ({ name }) => `読み込むファイルはすでに決まっているため、ここでは ${name} を指定できません`,
  configNamedLateTip: 'コマンドラインで指定してください',

  noSection: ({ sections }) => `セクション ${or(sections)} がありません`,
  noSectionTip: ({ file }) => `${file} という名前のファイルでは、このプログラムの設定をそのセクションに書きます`,
  sectionMisspelt: ({ key }) => `キー ${key} のつづりが誤っています`,
  sectionNotTable: ({ section, found }) =>
    `${section && `${section} には`}キーと値の組が必要です (実際の内容: ${found})`,

  extendsTwice: "キー 'extends' が重複しています",
  extendsNotName: "キー 'extends' にはファイル名、またはその配列を指定してください",
  cannotExtend: ({ name, reason }) => `${name} を継承できません: ${reason}`,
  extendsNoHome: 'ホームディレクトリがありません',
  extendsCycle: ({ files }) => `設定ファイルの継承が循環しています: ${files.join(' -> ')}`,
  extendsTooDeep: '設定ファイルの継承が上限の 16 段を超えています',
  extendsTooMany: '継承する設定ファイルが上限の 1,000 個を超えています',

  unknownKey: ({ key }) => `${key} は不明なキーです`,
  keyBelongsUnderTip: ({ commands }) => phrase`セクション ${or(commands)} に書いてください`,
  lazyKeyTip: ({ commands }) =>
    `選択時にのみ読み込まれるコマンド${commands.length ? ` ${or(commands)} ` : ''}用のキーであれば、そのコマンドのセクションに書いてください`,
  eitherKeyTip: ({ first, second, isQuestion }) => `${first}${isQuestion ? ' ' : '。'}あるいは、${second}`,

  keyDeprecated: ({ key, name }) => `キー ${key} は非推奨です: ${name} を使用してください`,
  keyTwiceAs: ({ key, first, line }) => `キー ${key} が${line ? ` ${line} 行目の` : ''} ${first} と重複しています`,
  keyNamesConfig: ({ key }) => `キー ${key} で別の設定ファイルを指定することはできません`,
  ambiguousKey: ({ key, names }) => `キー ${key} があいまいです: ${or(names)} の可能性があります`,
  ambiguousKeyTip: 'いずれかの名前を書いてください',
  keyNeedsTable: ({ key, found }) =>
    `キー ${key} の値はテーブル (キーと値の組) にしてください${found && ` (実際の内容: ${found})`}`,

  keyOfOtherCommands: ({ key, name }) => `キー ${key} は別のコマンド用のため、${name} には適用されません`,
  keyOfOuterCommand: ({ key, owner, name }) => `キー ${key} は ${owner} 用のため、${name} には適用されません`,
  keyIsGlobal: ({ key, name }) => `キー ${key} はグローバル引数用のため、${name} には適用されません`,
  keyHoldsAnchor: ({ key, name }) => `キー ${key} はアンカーを定義するだけで、${name} には適用されません`,
  argumentOfCommand: ({ name, command }) => `${command} の ${name}`,
  missedKeyTip: ({ key, section }) =>
    `設定するには${section && `セクション ${section} に`} ${key} を書いてください。設定しない場合は、その値を null にするか、このキーを移動してください`,

  invalidConfigValue: ({ subject, reason }) => `${subject} の値は無効です: ${reason}`,
  notSingleValue: ({ found }) => `単一の値を指定してください (実際の内容: ${found})`,
  notData: ({ found }) => `データを指定してください (実際の内容: ${found})`,
  booleanForText: '真偽値ではなく文字列を指定してください',
  booleanForTextTip: '値を指定しない場合はキーを省き、文字列として渡す場合は引用符で囲んでください',
  spellingLost: 'ファイルの読み込み時に元の表記が失われます',
  keySpellingLost: 'ファイルの読み込み時にキーの元の表記が失われます',
  numberMayBeRounded: 'ファイルの読み込み時に数値が丸められた可能性があります',
  quoteValueTip: '値を引用符で囲んでください',
  quoteKeysTip: 'キーを引用符で囲んでください',
  numberNotInJson: ({ number }) => `${number} は JSON の数値で表現できません`,
  numberNotInJsonTip: '文字列として渡すには、値を引用符で囲んでください',
  numberLosesPrefix: '数値の先頭の 0 または 0x が失われます',
  numberMayBeMisread: 'この表記は別の数値として解釈されるおそれがあります',
  plainDigitsTip: '数値は通常の 10 進数で書き、文字列は引用符で囲んでください',
  pathWithControl: 'パスに改行などの制御文字が含まれています',
  pathWithControlTip: '\\ を 2 つ重ねて書くか、代わりに / を使用してください',
  separatorInFolder: ({ separator }) => `設定ファイルのディレクトリ名に区切り文字 ${separator} が含まれています`,
  absolutePathsTip: '絶対パスで指定してください',

  foundSingleValue: '単一の値',
  foundArray: '配列',
  foundTable: 'テーブル',
  foundNull: 'null',
  foundDate: '日付',
  foundInvalidDate: '無効な日付',
  foundBigint: '多倍長整数',
  foundFunction: '関数',
  foundSymbol: 'シンボル',
  foundCycle: '循環参照のあるオブジェクト',
  foundInstance: ({ name }) => `${name ? `${name} ` : 'クラス'}のインスタンス`,
};
