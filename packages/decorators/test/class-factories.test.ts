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

  test.each([1, 2])('in a loop has each called once, in a module that runs %i times', async (times) => {
    const app = program();
    const { Action, Option } = app;
    const calls = [];
    for (let time = 1; time <= times; time++) {
      class _Server {
        @Option() static port = 80;
      }
      for (const name of ['a', 'b']) {
        class _Listener {
          @Action('port') static call() {
            calls.push(name + time);
          }
        }
      }
    }
    await app.go('--port 1');
    expect(calls).toEqual([`a${times}`, `b${times}`]);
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
