import { node, project, root } from '../project';
import { buildOf, RELEASES } from './releases';

const MAIN = `import { define, option, parse } from 'argloom';
import * as released from 'released';
const db = define({ size: option({ default: 4 }) });
released.parse(['--size=9']);
console.log(Object.getOwnPropertyDescriptor(db, 'size').value, db.size);
parse(['--size=8']);
console.log(db);`;

test.each(RELEASES)('a watched field that %s parses is plain again, and reading it then is no early read', (commit) => {
  const cwd = project({ 'main.js': MAIN }, [], { argloom: root, released: buildOf(commit) });
  expect(node(cwd, ['main.js'])).toEqual({ status: 0, stdout: '9 9\n{ size: 8 }\n', stderr: '' });
});
