import { pack } from '@argloom/launcher/pack';
import { createRegistry, flag, introspect, option } from 'argloom';
import { completion } from 'argloom/completion';
import { textFor } from '../src/answer';
import { recordSchema, schemaIn } from '../src/record';
import { revive } from '../src/revive';

function recordingOf(fields, settings = {}) {
  const registry = createRegistry();
  registry.configure({ name: 'app', ...settings });
  registry.define(fields);
  return JSON.parse(JSON.stringify(pack(recordSchema(schemaIn(registry), introspect(registry), ''), '1')));
}

const argumentIn = (recording, name) => revive(recording, recording.start).schema.root.names.get(name);

test('reading a field that was not recorded throws, while one that was recorded as absent is undefined', () => {
  const label = argumentIn(recordingOf({ label: option({ default: 'plain' }) }), '--label');
  expect(label.spec.multiple).toBeUndefined();
  expect(() => label.initial).toThrow("does not hold the field 'initial'");
  expect(() => label.spec.lastWins).toThrow("does not hold the field 'lastWins'");
  expect(() => label.links.barredBy).toThrow("does not hold the field 'barredBy'");
  expect(() => label.type.info.min).toThrow("does not hold the field 'min'");
});

test('relations are recorded, but not the values that they look at', () => {
  const recording = recordingOf({
    token: option({ type: String, secret: true, default: 'first-secret' }),
    quiet: flag(),
    push: flag({ dependsOn: ['quiet'], conflictsWith: [{ arg: 'token', hasValue: 'second-secret' }] }),
  });
  expect(JSON.stringify(recording)).not.toMatch(/first-secret|second-secret/);
  const [dependency, { other, isConflict, ifValue, hasValue }] = argumentIn(recording, '--push').links.relations;
  expect([dependency.other.id, dependency.when, dependency.isConflict]).toEqual(['quiet', 'set', false]);
  expect([other.id, isConflict, ifValue, !!hasValue]).toEqual(['token', true, undefined, true]);
  expect(() => hasValue.includes('x')).toThrow('does not hold');
});

test("an option whose 'max' is infinite takes the next word as its value, even --help", () => {
  const recording = recordingOf({ tag: option({ type: String, multiple: true, variadic: { max: Infinity } }) });
  expect(textFor(recording, ['--tag', '--help'])).toBeUndefined();
  expect(textFor(recording, ['--tag', 'a', '--help'])).toContain('Usage: app');
});

test('an infinite gap puts the text of each entry under its names', () => {
  const recording = recordingOf({ quiet: flag({ help: 'Say less' }) }, { help: { gap: Infinity } });
  expect(textFor(recording, ['--help'])).toMatch(/--quiet\n +Say less/);
});

test('a former name still takes its value, even --help', () => {
  const recording = recordingOf({ label: option({ type: String, formerly: ['tag'] }) });
  expect(textFor(recording, ['--tag', '--help'])).toBeUndefined();
  expect(textFor(recording, ['--tag', 'a', '--help'])).toContain('Usage: app');
});

test("with an option that has 'load', help is left to the program, but not the version or Tab", () => {
  const plugin = option({ type: String, load() {} });
  const recording = recordingOf({ plugin }, { version: '1.2', plugins: [completion()] });
  expect(textFor(recording, ['--help'])).toBeUndefined();
  expect(textFor(recording, ['--plugin', 'a', '--version'])).toContain('1.2');
  expect(textFor(recording, ['--completion=candidates', 'fish', '--pl'])).toContain('--plugin');
});
