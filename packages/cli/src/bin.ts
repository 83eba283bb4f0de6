#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { configure, run } from 'argloom';
import { completion } from 'argloom/completion';
import './check/command';
import './diff/command';
import './docs/command';
import './launcher/command';

const { version } = JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

configure({
  name: 'argloom',
  version,
  description: 'Shows and checks the whole interface of a program that declares its arguments with argloom.',
  examples: [
    'argloom check src/main.ts --sources src',
    'argloom docs src/main.ts --format json > new.json',
    'argloom diff old.json new.json',
  ],
  plugins: [completion()],
});

await run();
