// The program's two modules. Each declares commands, adjustments and classes, so whichever comes first attaches its
// copy's code for both, and each reaches into the other's arguments.

/** `log` records each call of a callback, and `owners` gathers the objects whose fields hold the values. */
export function library(argloom, { log, owners }) {
  const { Action, Command, Flag, Group, Option, Positional, Validate, UsageError, flag, option } = argloom;

  class Server {
    @Option({ short: 'p', type: argloom.integer({ min: 1 }), aliases: ['listen'] }) static port = 8080;
    @Flag({ subsets: [{ arg: 'port', value: '443' }, 'verify'], dependsOn: ['cert'] }) static tls = false;
    @Flag({ short: 'v', count: true, action: (count) => log('verbose', count) }) static verbose = 0;

    @Flag() static quiet = false;

    // The application renames this flag, and gives the name to one of its own.
    @Action('quiet')
    static hush() {
      log('hush');
    }

    @Validate('jobs')
    static fewJobs(jobs) {
      if (jobs > 64) throw new UsageError('too many', { tip: 'try 64' });
    }
  }

  @Group({ title: 'Database', prefix: 'db' })
  class Database {
    @Option({ complete: () => ['near', { value: 'far', help: 'Slow' }] }) host = 'localhost';
    @Option({ type: String, secret: true, validate: (text) => (text.length < 8 ? `${text} is short` : undefined) })
    password = undefined;
  }

  @Command({ name: 'remote add', aliases: ['new'], help: 'Track a repository' })
  class RemoteAdd {
    @Positional({ type: String, required: true }) remote = undefined;
    run() {
      log('remote add', this.remote);
    }
  }

  const plain = argloom.define({
    verify: flag(),
    cert: option({ type: String }),
    color: flag({ default: true }),
    json: flag({ atMostOneOf: 'format' }),
    tag: option({ type: String, multiple: true, short: 't' }),
    label: option({ type: argloom.pairs(String) }),
    sizes: option({ type: argloom.list(argloom.bytes()) }),
    level: option({ type: argloom.choice(['low', 'high']), implicitValue: 'high', lastWins: true }),
    match: option({ type: (text) => new RegExp(text), multiple: true }),
    keys: option({ type: argloom.list(String), secret: true }),
    old: flag({ deprecated: 'use --json', hidden: true }),
    unwanted: option({ default: 'kept' }),
  });
  argloom.command({ name: 'push', help: 'Send commits', run: () => log('push') });
  argloom.command({ name: 'debug', hidden: true, run: () => log('debug') });
  argloom.adjust('workers', { long: 'jobs', short: 'j' });
  Object.assign(owners, { Server, Database, RemoteAdd, plain });
}

export function application(argloom, { log, owners }) {
  const { Action, Command, Flag, Group, Option, Validate, UsageError, flag, option, positional, ref } = argloom;

  @Group()
  class Pool {
    @Option({ type: argloom.integer() }) workers = 1;

    @Validate(ref(() => owners.Server, 'port'))
    unprivileged(port) {
      return port === 22 ? 'is taken' : undefined;
    }

    @Action('db-host', { when: 'always' })
    async connect(host) {
      if (host === 'down') throw new UsageError('cannot connect');
      log('connect', host, this.workers);
    }
  }

  @Group({ command: 'remote add' })
  class Mirror {
    @Flag({ conflictsWith: [ref(() => owners.Server, 'tls')] }) static mirror = false;
  }

  @Command({ name: 'stash' })
  class Stash {
    static run() {
      log('stash');
    }
  }

  const own = argloom.define({
    yaml: flag({ atMostOneOf: 'format', order: { help: { after: 'json' } } }),
    quiet: flag(),
    config: option({ type: String }),
    early: flag({ dependsOn: [{ arg: 'verify', when: 'parse' }], onParse: () => log('early') }),
    user: option({ type: async (text) => text.toUpperCase(), env: 'WHO', validate: async (name) => log('user', name) }),
  });
  const push = argloom.define(
    {
      force: flag({ short: 'f' }),
      depth: option({ default: 1 }),
      refs: positional({ type: String, multiple: true }),
    },
    { command: 'push' },
  );
  const stash = argloom.define({ note: positional({ type: String }) }, { command: 'stash' });
  argloom.command({ name: 'stash drop', run: () => log('stash drop') });
  argloom.command({ name: 'gc', help: 'Collect garbage', aliases: ['tidy'], load: async () => lazy(argloom, log) });
  argloom.adjust(
    ref(() => owners.Server, 'quiet'),
    { long: 'silent' },
  );
  argloom.adjust('unwanted', { exclude: true });
  argloom.adjust('color', { help: 'Paint', short: 'c' });
  argloom.adjust('db-host', { default: 'db.internal' });
  Object.assign(owners, { Pool, Mirror, Stash, own, push, stash });
}

/** A lazy command's module, which declares a further one. */
function lazy({ Command, Flag, command, define, flag }, log) {
  const options = define({ aggressive: flag({ conflictsWith: ['json'] }) }, { command: 'gc' });
  async function load() {
    @Command({ name: 'gc prune' })
    class Prune {
      @Flag() all = false;
      run() {
        log('prune', this.all);
      }
    }
    return { Prune };
  }
  command({ name: 'gc prune', load });
  return { run: () => log('gc', options.aggressive) };
}

/** Mistakes in declarations, which the code of one copy finds in the draft of the other. */
export const MISTAKES = {
  'a name twice': ({ define, flag }) => define({ port: flag() }),
  'a command twice': ({ command }) => command({ name: 'push' }),
  'an alias twice': ({ command }) => command({ name: 'shove', aliases: ['push'] }),
  'an unknown command': ({ define, flag }) => define({ dry: flag() }, { command: 'pusj' }),
  'an unknown adjustment': ({ adjust }) => adjust('prot', { hidden: true }),
  'a default of another type': ({ adjust }) => adjust('port', { default: 'high' }),
  'a lost member and an unknown ref': ({ Flag, Validate }) => {
    class Lost {
      @Flag() lost = false;
      @Validate('prot') static check() {}
    }
    return Lost;
  },
};
