import type { EXPLAIN_ENGLISH, REPORT_ENGLISH, Translation } from '@argloom/base';
import { and } from './lists';

export const REPORT: Translation<typeof REPORT_ENGLISH & typeof EXPLAIN_ENGLISH> = {
  reportArguments: ({ command }) => (command ? `${command} の引数` : '引数'),
  reportValues: '値',
  reportTimers: '所要時間',
  reportRunning: '(計測中)',

  originDefault: '既定値',
  originLine: 'コマンドライン',
  originSetBy: ({ name }) => `${name} により設定`,

  heldNothing: '(なし)',
  heldFunction: ({ name }) => `[関数 ${name}]`,
  heldCircular: '[循環参照]',
  heldTooDeep: '[階層が深すぎます]',
  heldUnreadable: '[読み取り不可]',

  explainWords: '引数',
  explainFiles: 'ファイル',
  explainValues: ({ command }) => (command ? `${command} での値` : '値'),
  explainLosses: '上書きまたは破棄された値',
  explainSteps: '実行される処理',

  explainFlag: ({ name, isOff }) => `フラグ ${name}${isOff ? ' (無効化)' : ''}`,
  explainOption: ({ name, isOff }) => `オプション ${name}${isOff ? ' (無効化)' : ''}`,
  explainFlagWithValue: ({ name, value }) => `フラグ ${name}、値は ${value}`,
  explainOptionWithValue: ({ name, value }) => `オプション ${name}、値は ${value}`,
  explainValueOf: ({ name }) => `${name} の値`,
  explainOperand: ({ name }) => `位置引数 ${name}`,
  explainCommand: ({ name }) => `コマンド ${name}`,
  explainDefaultCommand: ({ name }) => `既定のコマンド ${name}`,
  explainDashes: 'オプションの終わり',
  explainKept: 'そのままプログラムに渡されます',
  explainRestKept: '残りはそのままプログラムに渡されます',
  explainExtraOperand: '余分な位置引数',
  explainIgnoredOperand: '余分な位置引数 (無視されます)',
  explainKeptOperand: '余分な位置引数 (そのままプログラムに渡されます)',
  explainNotRead: '未解釈',
  explainArgumentFile: '引数ファイル',
  // The errors stand above in full, so their English codes are left out.
  explainProblem: ({ isError }) => (isError ? 'エラー' : '警告'),

  explainWordNumber: ({ number }) => `${number} 番目の引数`,
  explainComputed: '計算された既定値',
  explainOn: '有効',
  explainOff: '無効',
  explainNoValue: '(値なし)',
  explainEmpty: '(空)',
  explainUnknownValue: '(不明)',
  explainRefusedValue: '(エラー)',

  explainLostToLayer: ({ place }) => `優先度の高い指定で上書き (${place})`,
  explainLostToSubset: ({ place }) => `別の連動設定で上書き (${place})`,
  explainLostToValue: ({ place }) => `明示された値で上書き (${place})`,
  explainLostToRepeat: ({ place }) => `後の指定で置き換え (${place})`,
  explainLostToConflict: ({ name, place }) => `${name} と競合するため破棄 (${place})`,
  explainDropped: '破棄',

  explainActionStep: ({ name }) => `${name} のアクション`,
  explainCommandStep: ({ name }) => (name ? `コマンド ${name}` : 'プログラム本体のコマンド'),

  explainAccepted: 'このコマンドラインは有効です。何も実行していません。',
  explainRefused: 'このコマンドラインにはエラーがあるため、何も実行されません。',
  explainUnchecked: ({ names }) => `${and(names)} は検証が非同期のため、確認していません。`,
  explainMayAsk: '実際の実行では、不足している値の入力を求められることがあります。',
};
