// The English of finding and running a JavaScript file or a package that a user names.

import { messagesOf, type Texts } from '../text/message';

export const MODULES_ENGLISH = {
  moduleNameEmpty: 'the name is empty',
  moduleNameEmptyTip: 'give the path of a module, or the name of a package',
  moduleUrlNotLocal: 'this URL names no file on this machine',
  moduleUrlNotLocalTip: 'give the path of the file',
  moduleIsDirectory: ({ path }: Texts<'path'>) => `${path} is a directory`,
  moduleIsDirectoryTip: 'name a file in it',
  moduleMissing: ({ path }: Texts<'path'>) => `there is no file ${path}`,
  moduleSpellingTip: 'check its spelling',
  moduleFromCwdTip: 'the path starts from the working directory',
  moduleFromConfigTip: 'the path starts from the folder of the config file that names it',

  packageMissing: ({ name, folder }: Texts<'name' | 'folder'>) =>
    `no package ${name} is installed in ${folder} or above`,
  packageMissingTip: "install it, or start the path of a file with './'",
  packageIsFileTip: ({ path }: Texts<'path'>) => `for the file, write ${path}`,
  /** `path` is empty for the package's main file, here and in `packageHides`. */
  packageLacks: ({ name, path }: Texts<'name' | 'path'>) => `the package ${name} has no ${path || 'main file'}`,
  packageLacksTip: ({ folder }: Texts<'folder'>) => `look in ${folder}`,
  packageHides: ({ name, path }: Texts<'name' | 'path'>) => `the package ${name} exports no ${path || 'main file'}`,
  packageImportMissing: ({ name }: Texts<'name'>) => `${name} names no file`,
  packageFieldTip: ({ field, file }: Texts<'field' | 'file'>) => `see ${field} in ${file}`,
  packageJsonBroken: ({ file }: Texts<'file'>) => `${file} cannot be read as JSON`,
  packageReinstallTip: 'install the package again',

  moduleThrowsNoError: 'it throws something that is no error',
  /** `place` is in another file, which the module imports. */
  moduleFailsIn: ({ reason, place }: Texts<'reason' | 'place'>) => `${reason} (in ${place})`,
  moduleCheckTip: "'node --check' on the file, or on one that it imports, shows the line",

  // These follow the name of a config file that is JavaScript.
  moduleIsPipe: 'a pipe cannot be imported',
  moduleIsPipeTip: 'save the module as a file',
  moduleIsUtf16: 'a module cannot be UTF-16',
  moduleChanged: 'has changed since it was imported',
  moduleChangedTip: 'restart the program to read it again',
  noDefaultExport: 'has no default export',
  defaultExportNotObject: ({ found }: Texts<'found'>) => `the default export must be a plain object, not ${found}`,
  defaultExportTip: 'write export default { ... }, or module.exports = { ... } in CommonJS',
};

export const sayOfModule = /* @__PURE__ */ messagesOf(MODULES_ENGLISH);
