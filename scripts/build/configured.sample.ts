// A program without decorators, with the usual extensions. The build compiles the functions that it runs at once.
import { configure, define, flag, integer, option, positional } from 'argloom';
import { completion } from 'argloom/completion';
import { configFile, envFile } from 'argloom/config';
import { main } from 'argloom/main';

const values = define({
  host: option({ type: String, help: 'Host' }),
  verbose: flag({ short: 'v', help: 'Say more' }),
  port: option({ type: integer(), help: 'Port' }),
  cert: option({ type: String, help: 'Certificate' }),
  files: positional({ type: String, multiple: true, help: 'Files' }),
});
configure({
  name: 'sample',
  envPrefix: 'SAMPLE',
  plugins: [envFile(), configFile({ paths: ['sample.json'] }), completion()],
});

export const accepted = main(() => {}).then(() => values.port === 81 && values.cert && values.host);
