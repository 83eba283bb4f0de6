import { join, resolve } from 'node:path';
import { yaml } from 'argloom/yaml';
import { cosmiconfigSync } from 'cosmiconfig';
import fc from 'fast-check';
import { configured } from './configured';

const PLACES = ['package.json', '.apprc', '.apprc.json', '.apprc.yaml', '.config/apprc', '.config/apprc.json'];
const FOLDERS = ['.', 'x', 'x/y', 'x/y/z', 'x/other', 'other'];

const paths = PLACES.map((file) => ({
  file,
  in: 'parents',
  section: file === 'package.json' ? 'tool.app' : undefined,
}));
const parsers = { '': yaml, '.yaml': yaml };

function contentOf(place, a, hasSection) {
  if (place === 'package.json') return { name: 'x', tool: hasSection ? { app: { a } } : {} };
  return place.endsWith('.json') ? { a } : `a: ${a}`;
}

/** What each finds from `cwd`, where `top` is the last folder to be searched. */
function bothFinds(files, cwd, top = '.', marks = {}) {
  const app = configured({ ...files, ...marks }, { paths, parsers }, { cwd });
  const options = { searchPlaces: PLACES, packageProp: 'tool.app', stopDir: join(app.root, top) };
  const theirs = cosmiconfigSync('app-of-argloom-tests', options).search();
  const { a } = app.read('');
  return [
    a && { a, file: resolve(app.sourceOf('a').file) },
    theirs ? { ...theirs.config, file: theirs.filepath } : undefined,
  ];
}

test('on random folder trees, the search finds the file that cosmiconfig finds', () => {
  const folder = fc.constantFrom(...FOLDERS);
  const tree = fc.array(fc.tuple(folder, fc.constantFrom(...PLACES), fc.boolean()), { maxLength: 8 });
  const outcomes = new Set();
  const agree = fc.property(tree, folder, folder, (placed, cwd, repository) => {
    const files = placed.map(([at, place, hasSection], index) => [
      join(at, place),
      contentOf(place, `file${index}`, hasSection),
    ]);
    const isInside = `${cwd}/`.startsWith(`${repository}/`);
    const marks = { [join(repository, '.git')]: '' };
    const [ours, theirs] = bothFinds(Object.fromEntries(files), cwd, isInside ? repository : '.', marks);
    expect(ours).toEqual(theirs);
    outcomes.add(!!ours);
  });
  fc.assert(agree, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: 150 * Number(process.env.FUZZ_SCALE ?? 1) });
  expect(outcomes.size).toBe(2);
});

test('an empty file ends the search, where cosmiconfig goes on', () => {
  expect(bothFinds({ '.apprc': 'a: far', 'x/.apprc': '' }, 'x')).toMatchObject([undefined, { a: 'far' }]);
});

test('a key that holds a dot is no section, where cosmiconfig takes it', () => {
  expect(bothFinds({ 'package.json': { 'tool.app': { a: 'dotted' } } }, '.')).toMatchObject([
    undefined,
    { a: 'dotted' },
  ]);
});
