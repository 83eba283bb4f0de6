import type { MODULES_ENGLISH, Translation } from '@argloom/base';

export const MODULES: Translation<typeof MODULES_ENGLISH> = {
  moduleNameEmpty: '名前が空です',
  moduleNameEmptyTip: 'モジュールのパスか、パッケージ名を指定してください',
  moduleUrlNotLocal: 'この URL はローカルのファイルを指していません',
  moduleUrlNotLocalTip: 'ファイルのパスを指定してください',
  moduleIsDirectory: ({ path }) => `${path} はディレクトリです`,
  moduleIsDirectoryTip: 'その中のファイルを指定してください',
  moduleMissing: ({ path }) => `ファイル ${path} が見つかりません`,
  moduleSpellingTip: 'つづりを確認してください',
  moduleFromCwdTip: 'パスはカレントディレクトリが基準です',
  moduleFromConfigTip: 'パスは、それを指定した設定ファイルのディレクトリが基準です',

  packageMissing: ({ name, folder }) => `パッケージ ${name} は ${folder} にもその上位にもインストールされていません`,
  packageMissingTip: "インストールするか、ファイルであればパスを './' で始めてください",
  packageIsFileTip: ({ path }) => `ファイルを指定するには ${path} と書いてください`,
  packageLacks: ({ name, path }) => `パッケージ ${name} に${path ? ` ${path} ` : 'メインファイル'}がありません`,
  packageLacksTip: ({ folder }) => `${folder} を確認してください`,
  packageHides: ({ name, path }) => `パッケージ ${name} は${path ? ` ${path} ` : 'メインファイル'}を公開していません`,
  packageImportMissing: ({ name }) => `${name} に対応するファイルがありません`,
  packageFieldTip: ({ field, file }) => `${file} の ${field} を確認してください`,
  packageJsonBroken: ({ file }) => `${file} を JSON として読み込めません`,
  packageReinstallTip: 'パッケージを再インストールしてください',

  moduleThrowsNoError: 'エラーオブジェクト以外の値がスローされました',
  moduleFailsIn: ({ reason, place }) => `${reason} (${place} 内)`,
  moduleCheckTip: "そのファイル、またはインポート先のファイルに 'node --check' を実行すると、該当行がわかります",

  moduleIsPipe: 'パイプはインポートできません',
  moduleIsPipeTip: 'モジュールをファイルとして保存してください',
  moduleIsUtf16: 'モジュールに UTF-16 は使用できません',
  moduleChanged: 'インポート後に変更されています',
  moduleChangedTip: '読み込み直すには、プログラムを再起動してください',
  noDefaultExport: 'デフォルトエクスポートがありません',
  defaultExportNotObject: ({ found }) =>
    `デフォルトエクスポートは通常のオブジェクトにしてください (実際の内容: ${found})`,
  defaultExportTip: 'export default { ... }、CommonJS では module.exports = { ... } と書いてください',
};
