import { integer, list, option, pairs } from 'argloom';
import { syntax } from 'argloom/syntax';
import { text, withFields } from '../../core/test/harness';

const under = (preset, env = {}) =>
  withFields(
    {
      mode: option({ type: integer(), env: 'MODE' }),
      id: option({ type: BigInt }),
      hex: option({ type: integer({ radix: 16 }) }),
      modes: option({ type: list(integer()) }),
      label: option({ type: pairs() }),
      name: text(),
    },
    { plugins: [syntax(preset)], host: { env } },
  );

describe.each(['go', 'pflag'])('under %s', (preset) => {
  test('a leading zero means base 8, as in strconv.ParseInt with base 0', () => {
    const modeOf = (word) => under(preset).read(`--mode=${word}`).mode;
    expect(['0664', '-010', '0_17', '0', '00', '0x10', '664'].map(modeOf)).toEqual([436, -8, 15, 0, 0, 16, 664]);
    expect(under(preset, { MODE: '010' }).read('--id 010 --hex 010')).toMatchObject({ mode: 8, id: 8n, hex: 16 });
    expect(under(preset).errors('--mode 08')).toEqual(['bad-value']);
  });

  test('a leading zero in a list is refused', () => {
    expect(under(preset).says('--modes 1,010')).toMatch('may mean base 8 or base 10');
    expect(under(preset).read('--modes 0,0o10').modes).toEqual([0, 8]);
  });

  test('an option that is taken as a value is a warning', () => {
    expect(under(preset).check('--name --mode')).toMatchObject({ ok: true, warnings: ['option-as-value'] });
  });
});

test.each([
  ['a=1,b=2', { a: '1', b: '2' }],
  ['a=1,2', { a: '1,2' }],
  ['a=b=c', { a: 'b=c' }],
  ['"a=1,2",b=3', { a: '1,2', b: '3' }],
])('under pflag, %s gives the pairs that StringToString gives, and toArgv keeps them', (word, expected) => {
  const app = under('pflag');
  expect(Object.fromEntries(app.read(['--label', word]).label)).toEqual(expected);
  expect(Object.fromEntries(app.read(app.toArgv()).label)).toEqual(expected);
});

test('under pflag, a piece without = is refused, and elsewhere a comma is part of the value', () => {
  expect(under('pflag').errors('--label a=1,2,b=3')).toEqual(['bad-value']);
  expect([...under('yargs').read('--label a=1,b=2').label]).toEqual([['a', '1,b=2']]);
});
