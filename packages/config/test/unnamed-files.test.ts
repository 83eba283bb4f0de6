import { createRegistry, flag } from 'argloom';
import { configFile } from 'argloom/config';
import { invoke } from 'argloom/testing';
import { text, withFields } from '../../core/test/harness';
import { inFolder } from './saved';

describe('an option that a lower layer gives after its file was chosen', () => {
  const inner = () => configFile({ option: 'project', paths: ['base.json'] });
  const outer = () => configFile({ paths: ['tool.json'] });

  function tool(content, plugins = [inner(), outer()]) {
    inFolder({
      'tool.json': JSON.stringify(content),
      'docs.json': '{"name": "docs"}',
      'base.json': '{"name": "base"}',
    });
    const fields = {
      project: text({ negatable: true, implicitValue: 'docs.json' }),
      docs: flag({ subsets: [{ arg: 'project', value: 'docs.json' }] }),
      name: text(),
    };
    return withFields(fields, { plugins });
  }

  test('is refused with its place', () =>
    expect(tool({ project: 'docs.json' }).says('')).toBe(
      "error: tool.json:1: '--project' is given too late to decide which file is read\n  tip: give it on the command line",
    ));

  test.each([[{ project: false }], [{ docs: true }]])('is refused for %j', (content) =>
    expect(tool(content).errors('')).toEqual(['bad-file']),
  );

  test("is refused from a plugin of the program's", () => {
    const vault = { values: () => [{ argument: 'project', text: 'docs.json', file: 'vault', key: 'project' }] };
    expect(tool({}, [inner(), vault]).errors('')).toEqual(['bad-file']);
  });

  test('may name the file that was read', () => expect(tool({ project: './base.json' }).read('').name).toBe('base'));

  test('gives way to the line', () => expect(tool({ project: 'x' }).read('--project=docs.json').name).toBe('docs'));

  test('comes in time from an earlier plugin', () =>
    expect(tool({ project: 'docs.json' }, [outer(), inner()]).read('').name).toBe('docs'));
});

describe('under invoke', () => {
  async function nameFrom(settings, words, options) {
    inFolder({ '.git': '', 'own.json': '{"name": "own"}', 'test.json': '{"name": "test"}' });
    const registry = createRegistry();
    const { default: file, ...others } = settings;
    registry.configure({ plugins: [configFile({ option: 'config', ...others })] });
    const values = registry.define({ config: text({ env: 'CONFIG', default: file }), name: text({ default: 'none' }) });
    registry.command({ name: '', run: () => console.log(values.name) });
    const env = { XDG_CONFIG_HOME: process.cwd(), ...options?.env };
    return (await invoke(words, { ...options, env, registry })).stdout.trim();
  }

  test.each([
    [{ paths: ['own.json'] }],
    [{ paths: [{ file: 'own.json', in: 'parents' }] }],
    [{ paths: [{ file: 'own.json', in: 'user' }] }],
    [{ default: 'own.json' }],
  ])('the file of %j is read only with findFiles', async (settings) => {
    expect(await nameFrom(settings, [])).toBe('none');
    expect(await nameFrom(settings, [], { findFiles: true })).toBe('own');
  });

  test('a file that the line or a variable names is read', async () => {
    expect(await nameFrom({}, ['--config', 'test.json'])).toBe('test');
    expect(await nameFrom({}, [], { env: { CONFIG: 'test.json' } })).toBe('test');
  });
});
