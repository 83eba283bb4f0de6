// Every English wording, in a table for each part of argloom. They stand here so that `Messages` can have a key for
// each. A bundle keeps only the tables that it uses, so an extension's English ships with that extension alone.

import type { MORE_ENGLISH, Translation } from '../text/message';
import type { CONFIG_ENGLISH } from './config';
import type { DOTENV_ENGLISH } from './dotenv';
import type { FILES_ENGLISH } from './files';
import type { CONTENT_ENGLISH, FORMATS_ENGLISH, JSON_FILE_ENGLISH, TOML_ENGLISH, YAML_ENGLISH } from './formats';
import type { ARG_FILES_ENGLISH, SECRET_FILES_ENGLISH } from './given-files';
import type { HELP_ENGLISH } from './help';
import type { LINE_ENGLISH } from './line';
import type { MODULES_ENGLISH } from './modules';
import type { PLUGIN_HELP_ENGLISH } from './plugin-help';
import type { RELATIONS_ENGLISH } from './relations';
import type { EXPLAIN_ENGLISH, REPORT_ENGLISH } from './report';
import type { COMPLETION_ENGLISH, MAIN_ENGLISH, MOUNT_ENGLISH, PROMPT_ENGLISH, TO_ARGV_ENGLISH } from './running';
import type { SHARED_ENGLISH } from './shared';
import type { SLIPS_ENGLISH } from './slips';
import type { VALUES_ENGLISH } from './values';

export * from './config';
export * from './dotenv';
export * from './files';
export * from './formats';
export * from './given-files';
export * from './help';
export * from './line';
export * from './modules';
export * from './plugin-help';
export * from './relations';
export * from './report';
export * from './running';
export * from './shared';
export * from './slips';
export * from './values';

/** All the tables as one. */
export type English = typeof SHARED_ENGLISH &
  typeof MORE_ENGLISH &
  typeof LINE_ENGLISH &
  typeof VALUES_ENGLISH &
  typeof SLIPS_ENGLISH &
  typeof RELATIONS_ENGLISH &
  typeof HELP_ENGLISH &
  typeof PLUGIN_HELP_ENGLISH &
  typeof CONFIG_ENGLISH &
  typeof DOTENV_ENGLISH &
  typeof FILES_ENGLISH &
  typeof CONTENT_ENGLISH &
  typeof FORMATS_ENGLISH &
  typeof JSON_FILE_ENGLISH &
  typeof TOML_ENGLISH &
  typeof YAML_ENGLISH &
  typeof ARG_FILES_ENGLISH &
  typeof SECRET_FILES_ENGLISH &
  typeof MODULES_ENGLISH &
  typeof MAIN_ENGLISH &
  typeof PROMPT_ENGLISH &
  typeof MOUNT_ENGLISH &
  typeof COMPLETION_ENGLISH &
  typeof TO_ARGV_ENGLISH &
  typeof REPORT_ENGLISH &
  typeof EXPLAIN_ENGLISH;

/** Another wording for any of them. */
export type Catalogue = Translation<English>;
