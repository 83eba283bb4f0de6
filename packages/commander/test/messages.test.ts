import { flag, integer, option } from 'argloom';
import { foreign, wordsBesides } from '../../main/test/foreign';
import { halfway } from './harness';

function mounted(settings) {
  const both = halfway(settings);
  both.program
    .argument('[words...]')
    .option('--out <file>')
    .action(() => {});
  both.program.command('ext', 'another program');
  both.app.define({ port: option({ type: integer() }), raw: flag() });
  both.mount();
  return both;
}

describe.each([
  ['\u2013raw', 'near-miss'],
  ['--raw false', 'near-miss'],
  ['--out --raw', 'option-as-value'],
  ['--port zz', 'bad-value'],
  ['--raw ext', 'unknown-option'],
])('what is said of %p', (line, code) => {
  test('has no English in another language, and does not point to help', () => {
    const { stderr } = mounted({ messages: foreign }).parse(line);
    expect(stderr).toContain('語');
    expect(wordsBesides(stderr, 'raw false out port zz ext')).toEqual([]);
  });

  test('is only what the formatter returns', () => {
    const formatter = (found) => `${JSON.stringify(found)}\n`;
    expect(JSON.parse(mounted({ diagnostics: { formatter } }).parse(line).stderr)).toMatchObject({ code });
    expect(mounted({ diagnostics: { formatter: () => '' } }).parse(line).stderr).toBe('');
  });
});
