// What holds for the program as a whole: its name, its config file, its container, and where its libraries apply.
import type { INestApplicationContext, Type } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { adjustGroup, configure } from 'argloom';
import { completion } from 'argloom/completion';
import { configFile } from 'argloom/config';
import { defer } from 'argloom/main';
import { AppModule } from './app.module.js';

// `list` hashes nothing, so it neither shows nor takes that library's options.
adjustGroup({ key: '@integrity/hashing' }, { command: ['record', 'verify'] });

let app: INestApplicationContext | undefined;

/** Nest starts when the first instance is asked for, so help and mistakes on the line do not wait for it. */
async function instanceFor(provider: Type): Promise<unknown> {
  if (!app) {
    const started = await NestFactory.createApplicationContext(AppModule, { logger: false, abortOnError: false });
    defer(() => started.close());
    app = started;
  }
  return app.get(provider);
}

configure({
  name: 'integrity',
  version: '1.0.0',
  description: 'Records the checksums of files, and tells you later which of them have changed.',
  examples: ['integrity record package.json tsconfig.json', 'integrity verify'],
  plugins: [configFile({ paths: ['integrity.config.jsonc'] }), completion()],
  instanceFor,
});
