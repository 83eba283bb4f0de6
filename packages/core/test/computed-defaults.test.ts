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

describe('a read that has to make do with the plain default', () => {
  test('is harmless where the result is the same', () => {
    const app = program();
    const folders = ({ root }) => ({ cache: `${root}/c`, logs: `${root}/l` });
    const values = app.define({
      root: text({ default: '.' }),
      cache: text({ defaultFrom: () => folders({ ...values }).cache }),
      logs: text({ defaultFrom: () => folders({ ...values }).logs }),
    });
    expect(app.check('').ok).toBe(true);
    expect({ ...values }).toEqual({ root: '.', cache: './c', logs: './l' });
  });

  test('lets two defaults fall back on each other, and the first in order decides', () => {
    const { app, root, cache } = declare(
      (other) => other.dir ?? 'root',
      (other) => other.dir ?? 'cache',
    );
    app.check('');
    expect([cache.dir, root.dir]).toEqual(['cache', 'cache']);
  });

  test('may be made by other code while a defaultFrom waits', async () => {
    const rootFrom = jest.fn(async () => '/srv');
    const { app, root, cache } = declare(rootFrom, () => new Promise((resolve) => setTimeout(resolve, 20, '/c')));
    const read = new Promise((resolve) => setTimeout(() => resolve(root.dir), 1));
    await app.go('');
    expect([await read, cache.dir, root.dir, rootFrom.mock.calls.length]).toEqual([undefined, '/c', '/srv', 1]);
  });

  test('is a SchemaError where a sealed object has hidden it', () => {
    const { app, root } = declare(() => '/srv');
    app.check('');
    Object.seal(root);
    expect(() => app.check('')).toThrow("add order: { validate: { after: 'root-dir' } }");
  });
});
