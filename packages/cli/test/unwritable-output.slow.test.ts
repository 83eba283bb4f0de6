import { join } from 'node:path';
import { describeWith, execute, project, root } from '../../../test/project';
import { esm } from './tool';

describeWith(process.platform === 'linux' ? 'bash' : 'util-linux', 'output', () => {
  const cwd = project({ 'main.js': esm('parse();') });
  const shell = (line) =>
    execute('bash', ['-o', 'pipefail', '-c', `a() { node "$0" "$@"; }; ${line}`, join(root, 'dist/bin.mjs')], { cwd });

  test.each(['check main.js', 'docs main.js', 'docs main.js --format json > s.json; a diff s.json s.json'])(
    'of %s that cannot be written is an error',
    (line) =>
      expect(shell(`a ${line} > /dev/full`)).toMatchObject({
        status: 2,
        stderr: expect.stringMatching(/^error: cannot write the output: ENOSPC.*\n$/),
      }),
  );

  test('to a closed pipe is quiet', () =>
    expect(shell('a docs main.js | true')).toMatchObject({ status: 0, stderr: '' }));
});
