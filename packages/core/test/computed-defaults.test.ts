import { option, SchemaError, UsageError } from 'argloom';
import { program, text } from './harness';

const isPlain = (target) => Object.values(Object.getOwnPropertyDescriptors(target)).every((one) => 'value' in one);

/** Two groups, of which `cache` comes first and reads `root`. */
function declare(rootFrom, cacheFrom = (root) => `${root.dir}/.cache`) {
  const app = program();
  const root = app.define({ dir: text({ defaultFrom: () => rootFrom(cache) }) }, { prefix: 'root' });
  const cache = app.define({ dir: text({ defaultFrom: () => cacheFrom(root) }) }, { prefix: 'cache' });
  return { app, root, cache };
}

describe('a defaultFrom that reads a field whose default comes later', () => {
  test('gets that default, which is computed once', () => {
    const rootFrom = jest.fn(() => '/srv');
    const { app, root, cache } = declare(rootFrom);
    expect(app.check('')).toMatchObject({ ok: true, warnings: [] });
    expect([root.dir, cache.dir, rootFrom.mock.calls.length]).toEqual(['/srv', '/srv/.cache', 1]);
    expect([root, cache].every(isPlain)).toBe(true);
    app.check('--root-dir /tmp');
    expect([cache.dir, rootFrom.mock.calls.length]).toEqual(['/tmp/.cache', 1]);
  });

  test('gets it after a wait, and from a sealed object', async () => {
    const { app, root, cache } = declare(
      () => '/srv',
      async (other) => `${(await Promise.resolve()) ?? other.dir}/.cache`,
    );
    Object.seal(root);
    await app.go('');
    expect(cache.dir).toBe('/srv/.cache');
  });

  test('is told to wait for one that is asynchronous', async () => {
    const { app, root, cache } = declare(async () => '/srv');
    await expect(app.go('')).rejects.toThrow("add order: { validate: { after: 'root-dir' } }");
    expect([root, cache].every(isPlain)).toBe(true);
  });

  test('is a SchemaError if that one reads it in turn, even where the error is caught', () => {
    const { app, root, cache } = declare(
      (other) => other.dir,
      (other) => {
        try {
          return other.dir;
        } catch {
          return 'fallback';
        }
      },
    );
    expect(() => app.check('')).toThrow(SchemaError);
    expect(() => app.check('')).toThrow("of '--root-dir' reads '--cache-dir', whose own default is waiting for it");
    expect([root, cache].every(isPlain)).toBe(true);
  });

  test('is not blamed for the refusal of that one', () => {
    const { app } = declare(() => {
      throw new UsageError('no project here');
    });
    expect(app.check('').stderr).toMatch(/^error: '--root-dir': no project here\n\n/);
  });
});

test('a defaultFrom that reads its own field gets the plain default', () => {
  const app = program();
  const values = app.define({ jobs: option({ default: 2, defaultFrom: () => values.jobs * 2 }) });
  app.check('');
  expect(values.jobs).toBe(4);
});

describe('a read that could only get the plain default is a SchemaError at once', () => {
  test('in a circle, even if both would fall back on a constant', () => {
    const rootFrom = jest.fn((other) => other.dir ?? 'root');
    const { app } = declare(rootFrom, (other) => other.dir ?? 'cache');
    expect(() => app.check('')).toThrow('whose own default is waiting for it');
    expect(rootFrom).toHaveBeenCalledTimes(1);
  });

  test('out of turn, even if the function catches the error', async () => {
    const orDefault = (other) => {
      try {
        return other.dir;
      } catch {
        return '/tmp';
      }
    };
    const { app } = declare(async () => '/srv', orDefault);
    await expect(app.go('')).rejects.toThrow("add order: { validate: { after: 'root-dir' } }");
  });

  test('where a sealed object hides it, until the program gives the order', () => {
    const sealed = (order) => {
      const app = program({ earlyReads: 'allow' });
      const values = app.define({
        cache: text({ defaultFrom: () => `${values.root}/c` }),
        root: text({ defaultFrom: () => '/srv', order }),
      });
      Object.seal(values);
      return { app, values };
    };
    expect(() => sealed().app.check('')).toThrow("give that order: { validate: 'first' } if it does");
    const { app, values } = sealed({ validate: 'first' });
    app.check('');
    expect(values.cache).toBe('/srv/c');
  });
});
