import { integer } from 'argloom/reflect';
import { problemsOf, program } from '../../core/test/harness';

test('annotations alone give types', () => {
  const { Group, Option, Positional, check, get } = program();
  @Group()
  class Job {
    @Option() static retries?: number;
    @Option() static id?: bigint;
    @Option() name?: string;
    @Option() wait?: boolean;
    @Option() since?: Date;
    @Positional() target?: URL;
  }
  expect(check('--retries 3 --id 9007199254740993 --name 007 --wait no --since 2020-01-01 https://a.example').ok).toBe(
    true,
  );
  expect([Job.retries, Job.id]).toEqual([3, 9007199254740993n]);
  expect({ ...get(Job) }).toEqual({
    name: '007',
    wait: false,
    since: new Date('2020-01-01'),
    target: new URL('https://a.example'),
  });
});

test("the spec's type beats the annotation, and the initial value stands in for a vague one", () => {
  const { Option, check } = program();
  class Job {
    @Option({ type: integer() }) static a?: number;
    @Option() static b: number | undefined = 1;
  }
  expect(check('--a 1.5').errors).toEqual(['bad-value']);
  expect([check('--b 1.5').ok, Job.b]).toEqual([true, 1.5]);
});

test('a vague annotation is never guessed at', () => {
  const app = program();
  class _Job {
    @app.Option() static a: number | string;
    @app.Option({ multiple: true }) static b: number[];
  }
  expect(problemsOf(app)).toEqual(Array(2).fill(expect.stringContaining('its type is unknown')));
});

test('an annotation that also allows false or null does not mislead', () => {
  const { Flag, Option, check } = program();
  class Job {
    @Option({ negatable: true }) static config: string | false = 'a.json';
    @Option({ negatable: true }) static wait: boolean = false;
    @Flag() static color: boolean | null = null;
  }
  expect(check('--config no --wait yes').ok && { ...Job }).toEqual({ config: 'no', wait: true, color: null });
});

test('an initial false is never taken for the type of a negatable option', () => {
  const app = program();
  class _Job {
    @app.Option({ negatable: true }) static config: string | false = false;
  }
  expect(problemsOf(app)).toEqual([expect.stringContaining('its type is unknown')]);
});
