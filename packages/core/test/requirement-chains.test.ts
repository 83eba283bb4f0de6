import { choice, flag, option } from 'argloom';
import fc from 'fast-check';
import { problemsOf, text, withFields } from './harness';

const chain = (more = {}, settings = {}) =>
  withFields(
    {
      a: flag({ dependsOn: ['b'] }),
      b: flag({ dependsOn: ['c'] }),
      c: flag({ conflictsWith: ['d'] }),
      d: flag({ env: 'D' }),
      ...more,
    },
    settings,
  );

test('a refusal names every argument of the chain', () =>
  expect(chain().says('--a')).toBe("error: '--a' requires '--b', and with that '--c'"));

test('it says when two cannot go together, and why', () =>
  expect(chain().says('--a --d')).toBe(
    "error: '--a' and '--d' cannot go together: '--a' requires '--b', which requires '--c', which conflicts with '--d'",
  ));

test('a lower layer does not stand in the way, as its value would be dropped', () => {
  const app = chain({}, { host: { env: { D: '1' } } });
  expect(app.says('--a')).toBe("error: '--a' requires '--b', and with that '--c'");
  expect(app.check('--a --b --c').ok).toBe(true);
});

test.each([
  [{ b: flag({ subsets: ['e'] }), e: flag({ dependsOn: ['c'] }) }, '--a', "'--a' requires '--b', and with that '--c'"],
  [
    { b: flag({ allOrNoneOf: 't' }), e: flag({ allOrNoneOf: 't' }) },
    '--a',
    "'--a' requires '--b', and with that '--e'",
  ],
  [{ b: text({ required: true, dependsOn: ['c'] }) }, '', "'--b' is required, and with that '--c'"],
  [
    { b: text({ required: true, dependsOn: ['c'] }) },
    '--d',
    "'--d' cannot be given: the line requires '--b', which requires '--c', which conflicts with '--d'",
  ],
  [
    { b: flag({ dependsOn: [{ arg: 'e', hasValue: 'x' }] }), e: option({ type: choice(['x', 'y']), default: 'y' }) },
    '--a',
    "'--a' requires '--b', and with that '--e=x'",
  ],
  [
    { b: flag({ dependsOn: [{ arg: 'c', when: 'parse' }] }) },
    '--a',
    "'--a' requires '--b', and with that '--c'\n  tip: put '--c' before '--b'",
  ],
])('%#: the chain goes through every kind of relation', (fields, line, said) =>
  expect(chain(fields).says(line)).toBe(`error: ${said}`),
);

describe('through a value', () => {
  const app = (hasValue) =>
    chain({
      mode: option({ type: choice(['plain', 'tls', 'ssh']), dependsOn: [{ arg: 'b', ifValue: 'tls' }] }),
      a: flag({ dependsOn: [{ arg: 'mode', hasValue }] }),
    });

  test('the chain goes on where the value that is asked for settles what follows', () => {
    expect(app('tls').says('--a')).toBe("error: '--a' requires '--mode' to be 'tls', and with that '--b' and '--c'");
    expect(app('tls').says('--a --d')).toContain(
      "cannot go together: '--a' requires '--mode=tls', which requires '--b'",
    );
    expect(app(['tls', 'ssh']).says('--a --d')).toBe("error: '--a' requires '--mode' to be 'tls' or 'ssh'");
  });

  test('only the value is blamed, as the option with another would do', () =>
    expect(app('tls').says('--mode tls --d')).toContain(
      "'--mode=tls' and '--d' cannot go together: '--mode=tls' requires '--b'",
    ));
});

test('a chain of 20,000 is summed up', () => {
  const links = Array.from({ length: 20_000 }, (_, n) => [
    `a${n}`,
    flag(n < 19_999 ? { dependsOn: [`a${n + 1}`] } : { conflictsWith: ['z'] }),
  ]);
  const app = withFields({ ...Object.fromEntries(links), z: flag() });
  expect(app.says('--a0')).toMatch(/'--a31' and 19968 more$/);
  expect(app.says('--a0 --z')).toMatch(
    /cannot go together: .* and so on for 19991 more, .*'--a19999', which conflicts with '--z'$/,
  );
});

test('adding what the messages name leaves nothing missing, and nothing in conflict with the line', () => {
  const ids = [...'abcdef'];
  const id = fc.constantFrom(...ids);
  const relation = fc.tuple(id, fc.constantFrom('dependsOn', 'dependsOn', 'dependsOn', 'subsets', 'conflictsWith'), id);
  let mended = 0;
  const property = fc.property(
    fc.array(relation, { minLength: 2, maxLength: 6 }),
    fc.subarray(ids, { minLength: 1, maxLength: 2 }),
    (relations, given) => {
      const specs = Object.fromEntries(ids.map((one) => [one, { dependsOn: [], subsets: [], conflictsWith: [] }]));
      for (const [from, kind, to] of relations) if (from !== to) specs[from][kind].push(to);
      const app = withFields(Object.fromEntries(ids.map((one) => [one, flag(specs[one])])));
      fc.pre(!problemsOf(app).length);
      const line = given.map((one) => `--${one}`);
      const { errors, stderr } = app.check(line);
      if (!errors.length || errors.includes('conflict') || stderr.includes('cannot')) return;
      const after = app.check([...line, ...stderr.match(/--[a-f]\b/g)]);
      if (after.ok) mended++;
      // Two of the added arguments may still conflict with each other, but none with what was there.
      const conflicts = after.stderr.replace(/ \(set by .*?\)/g, '');
      expect([
        after.errors.filter((code) => code !== 'conflict'),
        line.filter((word) => conflicts.includes(`'${word}'`)),
      ]).toEqual([[], []]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1500 });
  expect(mended).toBeGreaterThan(200);
});
