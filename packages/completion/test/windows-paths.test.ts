import { folderWith } from '../../../test/project';
import { offersWithPaths } from '../src/paths';

const folder = folderWith({ 'Docs/a.txt': '', 'Draft.txt': '' });
const offered = (typed, isWindows) =>
  offersWithPaths(
    { lead: '', prefix: `${folder}/${typed}`, offers: [], paths: 'files' },
    { expanded: [] },
    { isWindows },
  ).map(({ value }) => value.slice(folder.length + 1));

test('on Windows a name matches in any letter case, and a directory ends in a backslash', () => {
  expect(offered('d', true)).toEqual(['Docs\\', 'Draft.txt']);
});

test('elsewhere the letter case counts, and a directory ends in a slash', () => {
  expect([offered('d', false), offered('D', false)]).toEqual([[], ['Docs/', 'Draft.txt']]);
});
