import { command, configure, define, option, path } from 'argloom';
import { argFiles, configFile, envFile } from 'argloom/config';
import { reportOption } from 'argloom/report';
import './commands.js';
import './due-dates.js';

define({ config: option({ type: path({ kind: 'file' }), valueName: 'FILE', help: 'Read settings from FILE' }) });

command({ name: 'export', help: 'Print the tasks for another program', load: () => import('./export.js') });

configure({
  name: 'tasks',
  version: '1.0.0',
  description: 'Keeps a list of things to do.',
  examples: ['tasks add --due 2030-01-31 Renew the passport', 'tasks list --overdue --report'],
  envPrefix: 'TASKS',
  plugins: [envFile(), configFile({ option: 'config', paths: ['tasks.config.jsonc'] }), argFiles(), reportOption()],
});
