import { ref } from 'argloom';
import { problemsOf, program } from '../../core/test/harness';

describe('a function that makes classes', () => {
  test('has the methods of each one called', async () => {
    const app = program();
    const { Action, Option } = app;
    const calls = [];
    class Server {
      @Option() static port = 80;
    }
    function listen(name) {
      class _Listener {
        @Action(ref(() => Server, 'port')) static call() {
          calls.push(name);
        }
      }
    }
    listen('a');
    listen('b');
    await app.go('--port 1');
    expect(calls).toEqual(['a', 'b']);
  });

  test('in a loop has each called once', async () => {
    const app = program();
    const { Action, Option } = app;
    const calls = [];
    class _Server {
      @Option() static port = 80;
    }
    for (const name of ['a', 'b']) {
      class _Listener {
        @Action('port') static call() {
          calls.push(name);
        }
      }
    }
    await app.go('--port 1');
    expect(calls).toEqual(['a', 'b']);
  });

  test('in a loop declares duplicates, however alike they are', () => {
    const app = program();
    for (const _ of [1, 2]) {
      class _Server {
        @app.Option() static port = 80;
      }
    }
    expect(problemsOf(app)).toEqual([expect.stringMatching("'--port' is declared twice")]);
  });

  test('or wraps a decorator does not hide a duplicate', () => {
    const app = program();
    const Port = () => app.Option();
    class _Web {
      @Port() static port = 80;
    }
    class _Db {
      @Port() static port = 5432;
    }
    expect(problemsOf(app)).toEqual([expect.stringMatching("'--port' is declared twice")]);
  });
});

test('a subclass under another prefix cannot inherit a variable, but may declare its own', () => {
  const declare = (hasOwn) => {
    const app = program({ host: { env: { DB_HOST: 'primary' } } });
    const { Group, Option } = app;
    @Group({ prefix: 'db' })
    class Database {
      @Option({ env: 'DB_HOST' }) host = 'localhost';
    }
    if (hasOwn) {
      @Group({ prefix: 'replica' })
      class _Replica extends Database {
        @Option({ env: 'REPLICA_HOST' }) override host = 'localhost';
      }
    } else {
      @Group({ prefix: 'replica' })
      class _Replica extends Database {}
    }
    return problemsOf(app);
  };
  expect(declare(false)).toEqual([expect.stringContaining('both inherit the variable DB_HOST')]);
  expect(declare(true)).toEqual([]);
});
