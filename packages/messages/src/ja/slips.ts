import type { SLIPS_ENGLISH, Translation } from '@argloom/base';

export const SLIPS: Translation<typeof SLIPS_ENGLISH> = {
  bothWays: ({ meant, literally }) => `${meant}${meant.endsWith('？') ? ' ' : '。'}${literally}`,
  causedBySlip: ({ slip, tip }) => `${slip}。${tip}`,
  asReadTip: ({ spelling }) => `この解釈で正しい場合は ${spelling} と書いてください`,
  asOperandTip: ({ spelling, atEnd }) =>
    `位置引数として渡すには${atEnd ? '、末尾に' : ''} ${spelling} と書いてください`,
  asValueTip: ({ spelling }) => `値として渡すには ${spelling} と書いてください`,

  readAsOperand: ({ word }) => `${word} は位置引数として解釈されます`,
  readAsValue: ({ word, name }) => `${word} は ${name} の値として解釈されます`,
  pastedDashTip: ({ name }) => `${name} の誤りではありませんか？ オプションは半角のハイフンで始めてください`,
  oneDash: ({ word }) => `${word} はハイフンが 1 つのため、短いオプションの並びとして解釈されます`,
  oneDashWithValue: ({ word, name }) => `${word} はハイフンが 1 つのため、${name} とその値として解釈されます`,
  startsWithEquals: ({ name }) => `${name} の値が '=' で始まっています`,
  detachedValue: ({ word, name }) => `${word} は ${name} の値ではなく、位置引数として解釈されます`,
  attachValueTip: ({ spelling }) => `${spelling} の誤りではありませんか？ 省略可能な値はつなげて書く必要があります`,
  nameAloneTip: ({ name }) => `${name} だけを指定するつもりではありませんか？`,
  leaveOutTip: ({ name }) => `無効のままにするには ${name} を省いてください`,
  putBeforeTip: ({ name, isCommand }) =>
    `${isCommand ? 'コマンド' : '位置引数'}として指定するには ${name} の前に置いてください`,

  optionAsValue: ({ word, name }) => `オプション ${word} が ${name} の値として解釈されます`,
  optionAsValueTip: ({ name, word, literal }) =>
    `'${name} 値 ${word}' のように値を指定してください。これが値である場合は ${literal} と書いてください`,

  afterDashes: ({ word }) => `${word} は '--' より後にあるため、位置引数として解釈されます`,
  passedDashesTip: ({ isCommand }) =>
    `${isCommand ? 'コマンド' : 'オプション'}として指定するには '--' を削除してください。パッケージマネージャーが '--' をそのまま渡すことがあります`,
  keepDashesTip: ({ spelling }) => `位置引数として渡すには ${spelling} と書くか、'--' の前に別の引数を置いてください`,

  operandOfDefault: ({ word, command }) => `${word} は既定のコマンド ${command} の位置引数として解釈されます`,
  didYouMeanCommand: ({ name }) => `コマンド ${name} の誤りではありませんか？`,
  commandFirstTip: ({ name }) => `コマンド ${name} を指定するには、先頭に置いてください`,
  nameDefaultTip: ({ command }) => `位置引数として渡すには、先にコマンド ${command} を指定してください`,

  variableNotRead: ({ variable }) => `環境変数 ${variable} は使用されません`,
  valueWithQuotes: ({ subject }) => `${subject} の値の前後に空白または引用符があります`,
  valueHoldsQuote: ({ subject }) => `${subject} の値に引用符が含まれています`,
  valueCutShort: ({ subject }) => `${subject} の値が途中で切れている可能性があります`,
  valueCutShortTip: 'PowerShell では、値の前に空白を入れるか、値を引用符で囲んでください',
  listWithoutComma: ({ subject }) => `${subject} の値に空白がありますが、カンマがありません`,
  listWithoutCommaTip: "PowerShell では、リストを 'a,b' のように引用符で囲んでください",
  forHelpTip: ({ name }) => `ヘルプを表示するには ${name} と書いてください`,
};
