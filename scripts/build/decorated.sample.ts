// What users write: decorated classes, commands and relations. The build compiles the functions that it runs at once.
import { Command, choice, configure, Flag, integer, Option, Positional, run } from 'argloom';

export class Log {
  @Flag({ short: 'v', help: 'Say more', conflictsWith: ['quiet'] }) static verbose = false;
  @Flag({ help: 'Say less' }) static quiet = false;
}

export class Network {
  @Option({ type: integer({ min: 1 }), help: 'Port' }) static port = 80;
  @Option({ type: String, help: 'Certificate' }) static cert?: string;
  @Flag({ help: 'Use TLS', dependsOn: ['cert'], subsets: [{ arg: 'port', value: '443' }] }) static tls = false;
}

@Command({ name: 'push', help: 'Send files' })
export class Push {
  @Option({ type: choice(['fast', 'safe']), help: 'How' }) mode = 'safe';
  @Option({ help: 'Where to' }) remote = 'origin';
  @Positional({ type: String, multiple: true, help: 'Files' }) files: string[] = [];

  run() {}
}

@Command({ name: 'list', help: 'Show files' })
export class List {
  @Flag({ help: 'Hidden ones too' }) all = false;

  run() {}
}

configure({ name: 'sample', version: '1.0.0' });

export const accepted = run();
