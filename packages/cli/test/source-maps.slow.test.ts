import { project } from '../../../test/project';
import { argloom, esm } from './tool';

describe('a source map', () => {
  const declaring = esm('define({ a: flag() });');
  const inline = (map) => `data:application/json;charset=utf-8,${encodeURIComponent(JSON.stringify(map))}`;
  const mapOf = (sources, more) => ({ version: 3, names: [], mappings: 'AAAA', sources, ...more });

  test.each([
    ['webpack names', mapOf(['webpack://@scope/app/./src/my é.js?1f2e', 'webpack:///./src/100%.js'])],
    ['percent-encoded names', mapOf(['../src/my%20%C3%A9.js', '../src/100%25.js'])],
    ['a root', mapOf(['my é.js', '100%.js'], { sourceRoot: '../src' })],
    [
      'sections',
      { version: 3, sections: [{ offset: { line: 0, column: 0 }, map: mapOf(['../src/my é.js', '../src/100%.js']) }] },
    ],
  ])('with %s accounts for the loaded files, and no others', (_, map) => {
    const cwd = project({
      'src/my é.js': declaring,
      'src/100%.js': declaring,
      'src/lost.js': declaring,
      'out/a.js': esm('parse();\n//# sourceMappingURL=a%20b.map'),
      'out/a b.map': JSON.stringify(map),
      'out/b.js': esm(`parse();\n//# sourceMappingURL=${inline(map)}`),
    });
    for (const entry of ['out/a.js', 'out/b.js'])
      expect(argloom(cwd, 'check', entry, '--sources=src').stdout.match(/(?<=^error: ).*(?= declares)/gm)).toEqual([
        'src/lost.js',
      ]);
  });
});
