/**
 * The English of every text that a program's user can see.
 * @module
 */

import * as base from '@argloom/base';

/**
 * The whole catalogue, for a translation to start from, or for a wording of your own to build on. Among the
 * parameters, a text that does not apply is empty, and a list of more than 30 ends in `moreItems`.
 */
export const english: base.English = {
  ...base.SHARED_ENGLISH,
  ...base.MORE_ENGLISH,
  ...base.LINE_ENGLISH,
  ...base.VALUES_ENGLISH,
  ...base.SLIPS_ENGLISH,
  ...base.RELATIONS_ENGLISH,
  ...base.HELP_ENGLISH,
  ...base.PLUGIN_HELP_ENGLISH,
  ...base.CONFIG_ENGLISH,
  ...base.DOTENV_ENGLISH,
  ...base.FILES_ENGLISH,
  ...base.CONTENT_ENGLISH,
  ...base.FORMATS_ENGLISH,
  ...base.JSON_FILE_ENGLISH,
  ...base.TOML_ENGLISH,
  ...base.YAML_ENGLISH,
  ...base.ARG_FILES_ENGLISH,
  ...base.SECRET_FILES_ENGLISH,
  ...base.MODULES_ENGLISH,
  ...base.MAIN_ENGLISH,
  ...base.PROMPT_ENGLISH,
  ...base.MOUNT_ENGLISH,
  ...base.COMPLETION_ENGLISH,
  ...base.TO_ARGV_ENGLISH,
  ...base.REPORT_ENGLISH,
  ...base.EXPLAIN_ENGLISH,
};
