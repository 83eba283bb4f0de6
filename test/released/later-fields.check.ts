import { node, project, root } from '../project';
import { buildOf, RELEASES } from './releases';

const FILES = {
  'main.js': `const [today, released] = await Promise.all([import('today'), import('released')]);
    const specs = { load: { load() {} }, env: { env: ['A', 'B'] }, formerly: { formerly: ['old'] } };
    today.configure({ envPrefix: 'APP' });
    today.define({ name: today.option({ type: String, ...specs[process.env.FIELD] }) });
    try {
      if (process.env.BUILDER === 'today') today.schema();
      console.log(released.parse([]));
    } catch (error) {
      console.log(error.name);
    }`,
};

describe.each(RELEASES)('%s parses', (commit) => {
  test.each(['load', 'env', 'formerly'])("it does not pass over today's %s, whoever builds the schema", (FIELD) => {
    const folder = project(FILES, [], { released: buildOf(commit), today: root });
    for (const BUILDER of ['today', 'released'])
      expect(node(folder, ['main.js'], { env: { FIELD, BUILDER } }).stdout).toBe('SchemaError\n');
  });
});
