import type { Translation, VALUES_ENGLISH } from '@argloom/base';
import { or, phrase } from './lists';

export const VALUES: Translation<typeof VALUES_ENGLISH> = {
  refusedItem: ({ item, reason }) => `${item}: ${reason}`,
  writeOneOf: ({ spellings }) => `${or(spellings)} と書いてください`,

  notBoolean: 'true/false、yes/no、on/off、1/0 のいずれかを指定してください',
  notCount: '回数を指定してください',
  notChoice: ({ choices }) => phrase`${or(choices)} を指定してください`,
  notSecretChoice: '選択肢のいずれかを指定してください (選択肢は非公開です)',
  notPair: 'キー=値 の形式で指定してください',

  notNumber: '数値を指定してください',
  notInteger: '整数を指定してください',
  notIntegerInBase: ({ radix }) => `${radix} 進数の整数を指定してください`,
  numberTooLarge: '数値として大きすぎます',
  numberTooSmall: '数値として 0 に近すぎます',
  integerTooLarge: ({ max }) => `大きすぎます。整数の上限は ${max} です`,
  belowMin: ({ min }) => `${min} 以上にしてください`,
  aboveMax: ({ max }) => `${max} 以下にしてください`,
  outOfRange: ({ min, max }) => `${min} 以上 ${max} 以下にしてください`,
  leadingZero: '先頭が 0 のため、8 進数か 10 進数か判断できません',
  leadingZeroTip: '8 進数なら 0o で始め、10 進数なら先頭の 0 を削除してください',
  severalValuesTip: ({ inVariable }) =>
    `ここではカンマで値を区切れません。${inVariable ? '複数の値は [1, 2] のような JSON 配列で' : '値は 1 つずつ'}指定してください`,

  notDate: '2024-03-31 や 2024-03-31T14:30:00Z のような ISO 8601 形式の日付を指定してください',
  noSuchDate: '存在しない日付または時刻です',
  dateTooFine: 'ミリ秒より細かい時刻は指定できません',
  dateTooFineTip: '小数点以下は 3 桁までにしてください',

  notDuration: '90s や 1h30m のような時間の長さを指定してください',
  notDurationTip: '数字の後に単位 (ms、s、m、h、d、w) を付けてください',
  unitRepeated: '単位が重複しています',
  durationTooShort: '1 ナノ秒より短い時間は指定できません',
  tooLarge: '大きすぎます',
  notSize: '512、10MB、4KiB のようなサイズを指定してください',
  notWholeBytes: 'バイト数が整数になりません',

  notPath: 'パスを指定してください',
  pathWithQuote: 'パスに引用符は使用できません',
  noHome: "'~' に対応するホームディレクトリがありません",
  noHomeTip: 'フルパスで指定してください',
  noSuchFile: 'ファイルが見つかりません',
  noSuchDirectory: 'ディレクトリが見つかりません',
  notFile: 'ディレクトリではなくファイルを指定してください',
  notDirectory: 'ファイルではなくディレクトリを指定してください',

  notUrl: 'URL を指定してください',
  notUrlTip: 'https:// などのスキームで始めてください',
  urlWithBlanks: 'URL に制御文字や前後の空白は使用できません',

  notJson: 'JSON を指定してください',
  notJsonTip: 'キーと文字列は二重引用符で囲み、シェルでは全体を単一引用符で囲んでください',
  brokenJsonTip: '二重引用符を使い、括弧を閉じ、末尾のカンマは削除してください',
  jsonKeyTwice: 'キーが重複しています',
  jsonRounded: ({ number }) => `数値 ${number} は丸められてしまいます`,
  jsonRoundedTip: '文字列として書いてください',
  notPlainItem: '文字列でも数値でもない要素があります',
  onePairOrSeveral: '1 組なのか複数の組なのか判断できません',
  onePairOrSeveralTip: ({ several, one }) => `複数なら ${several}、1 組なら ${one} と書いてください`,
};
