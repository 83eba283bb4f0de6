// What help says of the arguments that argloom's plugins add. It is apart so that the main entry does not carry it.

import { messagesOf } from '../text/message';

export const PLUGIN_HELP_ENGLISH = {
  completionOptionHelp: 'Print the completion script for a shell',
  shellPlaceholder: 'SHELL',
  explainFlagHelp: 'Show how this line is read and what would run, without running it',
  reportOptionHelp: 'Print the arguments, values and timers of this run at exit',
  formatPlaceholder: 'FORMAT',
};

export const sayOfPluginArgument = /* @__PURE__ */ messagesOf(PLUGIN_HELP_ENGLISH);
