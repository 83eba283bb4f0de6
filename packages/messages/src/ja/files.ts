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

  fileMissing: 'ファイルが見つかりません',
  fileIsDirectory: 'ファイルではなくディレクトリです',
  fileNameWithNul: '名前にヌル文字が含まれています',
  fileTooLarge: '上限の 16 MiB を超えています',
  fileNotText: 'UTF-8 または UTF-16 のテキストではありません',
  fileWithNul: 'ヌルバイトが含まれています。バイナリ、UTF-32、または BOM のない UTF-16 のファイルです',
  saveAsUtf8Tip: 'ファイルを UTF-8 で保存してください',
  allowReadTip: '--allow-read を付けて実行してください',

  fileIgnored: ({ file, reason }) => `${file} は無視されます: ${reason}`,
  ignoredDirectory: 'ディレクトリです',
  ignoredOtherOwner: '別のユーザーが所有しています',
  ignoredOwnerDenied: '所有者を確認する権限がありません',
  ignoredHomeDenied: 'ホームディレクトリを調べる権限がありません',
  ignoredFolderDenied: 'ディレクトリを参照する権限がありません',
  ignoredVariableDenied: '環境変数を読み取る権限がありません',
  trustFileTip: '信頼できるファイルであれば、コピーするか、所有者を自分に変更してください',
  allowSysTip: '--allow-sys を付けて実行してください',

  fileStateRead: '読み込み済み',
  fileStateSectionRead: ({ section }) => `読み込み済み (セクション ${section})`,
  fileStateGivesNothing: '設定なし',
  fileStateNotFound: '見つかりません',
  fileStateUnreadable: '読み込めません',
  fileStateIgnored: ({ reason }) => `無視: ${reason}`,

  envNamedLate: ({ name, file }) => `${name} の指定が遅すぎるため、${file} は読み込まれません`,
  envNamedLateTip: '.env ファイルはコマンドラインか環境変数で指定してください',
  envNotAssignment: '名前=値 の形式で書いてください',
  envLineNotRead: ({ variable }) => `環境変数 ${variable} は使用されません`,
  envTwice: ({ variable, line }) => `${variable} が ${line} 行目と重複しています`,
  envTwiceAs: ({ variable, other, line }) => `${variable} が ${line} 行目の ${other} と重複しています`,
  envOpenQuote: ({ variable, mark }) => `${variable} の引用符 ${mark} が閉じられていません`,
  envAfterQuote: ({ variable }) => `${variable} の値が、閉じる引用符の後にも続いています`,
  envHoldsHash: ({ variable }) => `${variable} の値に '#' があり、コメントの開始かどうか判断できません`,
  envTypographicQuote: ({ variable }) => `${variable} の値が全角の引用符で始まっています`,
  envGoesOn: ({ variable }) => `${variable} の値が次の行に続いているようです`,
  envBrokenPath: ({ variable, sequence }) => `${variable} の値はパスですが、${sequence} が改行として解釈されます`,
  envSingleQuotesTip: '値全体を単一引用符で囲んでください',
  envDoubleQuotesTip: '値全体を二重引用符で囲み、パスには / を使用してください',

  referenceUnclear: ({ variable, reference }) =>
    `${variable} の値にある ${reference} の参照は、ツールによって解釈が異なる書き方です`,
  referenceUnclearTip: ({ reference, isConfig }) =>
    `\${${reference}} または \${${reference}:-既定値} と書いてください${isConfig ? '' : '。そのままの文字列にするには、値全体を単一引用符で囲んでください'}`,
  referenceUnset: ({ variable, reference }) => `${variable} の値が、未設定の環境変数 ${reference} を参照しています`,
  referenceUnsetTip: ({ reference, isConfig }) =>
    `先に設定するか、空でもよい場合は \${${reference}:-} と書いてください${isConfig ? '' : '。そのままの文字列にするには、値全体を単一引用符で囲んでください'}`,
  referenceDenied: ({ reference }) => `環境変数 ${reference} を読み取る権限がありません`,
  referenceCycle: ({ variable }) => `${variable} の値が自分自身を参照しています`,
  referencesTooLarge: ({ variable }) => `${variable} の値が上限の 16 MiB を超えます`,
  referencesTooDeep: ({ variable }) => `${variable} の値で、既定値の入れ子が上限の 32 段を超えています`,

  argFileMissing: '引数ファイルが見つかりません',
  argFileOperandTip: "'@' で始まる位置引数は '--' の後に置いてください",
  argFilesCycle: ({ files }) => `引数ファイルの参照が循環しています: ${files.join(' -> ')}`,
  argFilesTooMany: '読み込む引数ファイルが上限の 10,000 個を超えています',
  argFilesTooDeep: '引数ファイルの入れ子が上限の 16 段を超えています',
  argFilesTooManyWords: '引数ファイル内の引数が上限の 200 万個を超えています',
  argFileTypographicQuote: '全角の引用符では引数をまとめられません',
  argFileStraightQuoteTip: '代わりに半角の " を使用してください',
  argFileOpenQuote: ({ mark }) => `引用符 ${mark} が閉じられていません`,
  argFileApostropheTip: 'アポストロフィを含む引数は二重引用符で囲んでください',

  secretFileEmpty: 'ファイルが空です',
  secretFileMissingTip: ({ variable }) => `ファイル名を指定するか、値そのものを ${variable} に設定してください`,
  secretGivenTwice: ({ name, variable, other }) => `${name} が ${variable} と ${other} の両方で指定されています`,
};
