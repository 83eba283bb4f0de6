import { node, project, root } from '../project';
import { buildOf, RELEASES } from './releases';

const FILES = {
  'main.js': `const [declarer, builder, parser] = await Promise.all(process.env.CAST.split(' ').map((name) => import(name)));
    (await import('today')).configure({ optionsBeforeCommand: true });
    declarer.command({ name: 'get' });
    const values = declarer.define({ watch: declarer.flag() }, { command: 'get' });
    try {
      builder.schema();
      console.log(parser.parse(['--watch', 'get']), values.watch);
    } catch (error) {
      console.log(error.name, error.message);
    }`,
};

describe.each(RELEASES)('optionsBeforeCommand beside %s', (commit) => {
  const outputFor = (CAST) =>
    node(project(FILES, [], { released: buildOf(commit), today: root }), ['main.js'], { env: { CAST } }).stdout;

  test.each(['released today today', 'today today released', 'today released released'])(
    'is refused where the commands, the schema and the parse come from: %s',
    (cast) => expect(outputFor(cast)).toMatch(/^SchemaError .*'optionsBeforeCommand' needs a later argloom/s),
  );

  test('works where the release only builds the schema', () => {
    expect(outputFor('today released today')).toBe('true true\n');
  });
});
