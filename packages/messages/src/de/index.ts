/**
 * argloom's texts in German.
 * @module
 */

import type { Messages } from 'argloom';
import { CONFIG } from './config';
import { FILES } from './files';
import { FORMATS } from './formats';
import { HELP } from './help';
import { LINE } from './line';
import { MODULES } from './modules';
import { RELATIONS } from './relations';
import { REPORT } from './report';
import { RUNNING } from './running';
import { SLIPS } from './slips';
import { VALUES } from './values';

/** Every text in German, for the setting `messages`. It is model-translated. */
export const german: Messages = {
  ...LINE,
  ...VALUES,
  ...SLIPS,
  ...RELATIONS,
  ...HELP,
  ...CONFIG,
  ...FILES,
  ...FORMATS,
  ...MODULES,
  ...RUNNING,
  ...REPORT,
};
