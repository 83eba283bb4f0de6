// Every English wording, in a table for each part of argloom. They stand here so that `Messages` can have a key for
// each. A bundle keeps only the tables that it uses, so an extension's English ships with that extension alone.

import type { MORE_ENGLISH, Translation } from '../text/message';
import type { CONFIG_ENGLISH } from './config';
import type { HELP_ENGLISH } from './help';
import type { LINE_ENGLISH } from './line';
import type { RELATIONS_ENGLISH } from './relations';
import type { RUNNING_ENGLISH } from './running';
import type { SHARED_ENGLISH } from './shared';
import type { SLIPS_ENGLISH } from './slips';
import type { VALUES_ENGLISH } from './values';

export * from './config';
export * from './help';
export * from './line';
export * from './relations';
export * from './running';
export * from './shared';
export * from './slips';
export * from './values';

/** Another wording for any of them. */
export type Catalogue = Translation<
  typeof SHARED_ENGLISH &
    typeof MORE_ENGLISH &
    typeof LINE_ENGLISH &
    typeof VALUES_ENGLISH &
    typeof SLIPS_ENGLISH &
    typeof RELATIONS_ENGLISH &
    typeof HELP_ENGLISH &
    typeof CONFIG_ENGLISH &
    typeof RUNNING_ENGLISH
>;
