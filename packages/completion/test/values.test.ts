import { createRegistry, option } from 'argloom';
import { completion } from 'argloom/completion';

test.each([
  [{ name: 'colour' }, []],
  [{ name: 'colour', choices: ['red', 'green'] }, ['--hue=red', '--hue=green']],
])('a type from a later copy of argloom offers the choices that it lists, if any: %j', (info, offered) => {
  let text = '';
  const registry = createRegistry();
  registry.configure({ plugins: [completion()], host: { out: (more) => (text += more), exit() {} } });
  registry.define({ hue: option({ type: { info, parse: String } }) });
  registry.parse(['--completion=candidates', 'fish', '--hue=']);
  expect(text.split('\n').filter(Boolean)).toEqual(['argloom-candidates', ...offered]);
});
