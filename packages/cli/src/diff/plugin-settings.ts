// What a plugin tells of its own options. Only those of `configFile` and `envFile` have a known meaning.

import type { SchemaInfo } from 'argloom';
import type { Changes } from './changes';
import type { Code } from './codes';

export type PluginInfo = NonNullable<SchemaInfo['plugins']>[number];

interface SettingChange {
  readonly now: unknown;
  readonly before: SchemaInfo;
  /** Whether the old program passed over the keys that it did not know, so that files may hold any. */
  readonly wasLenient: boolean;
}

interface Setting {
  /** Its value where the program does not give it. */
  readonly initial: unknown;
  /** Whether programs could give it before schemas had settings, so that a schema without any does not tell. */
  readonly predatesSettings?: true;
  /** How a change of it bears on the files that worked, if it does. */
  judge(change: SettingChange): [code: Code, effect: string] | false;
}

const CONFIG_SETTINGS: Record<string, Setting> = {
  flat: {
    initial: false,
    judge({ now, before, wasLenient }) {
      if (!now) return ['config-changed', "a command's keys have to stand in its section"];
      // The key of a shared group was accepted under every command, also one with another option of that name.
      const hadIdleKeys = wasLenient || before.arguments.some(({ twins }) => twins);
      return hadIdleKeys && ['lower-layers-changed', 'a key that was passed over may be read'];
    },
  },
  extends: {
    initial: false,
    judge: ({ now, wasLenient }) =>
      now
        ? wasLenient && ['lower-layers-changed', "a key 'extends' that was passed over is followed"]
        : ['config-changed', "the key 'extends' is not followed"],
  },
  merge: {
    initial: false,
    judge: ({ now }) =>
      now ? ['lower-layers-changed', 'further files are read'] : ['config-changed', 'only the first file is read'],
  },
  unknownKeys: {
    initial: 'error',
    judge: ({ now }) => now === 'error' && ['config-changed', 'a file with an unknown key is refused'],
  },
  relativePaths: {
    initial: 'cwd',
    predatesSettings: true,
    judge: ({ before }) =>
      before.arguments.some(({ type }) => (type.item ?? type).name === 'path') && [
        'config-changed',
        'a relative path in a file starts elsewhere',
      ],
  },
};

const ENV_SETTINGS: Record<string, Setting> = {
  expand: {
    // A stored schema that does not tell must not make an unchanged program differ from itself.
    initial: true,
    judge: ({ now }) => [
      'lower-layers-changed',
      `a reference to a variable in a .env file ${now ? 'is replaced' : 'stays as it is written'}`,
    ],
  },
};

const SETTINGS_BY_PLUGIN = new Map<string | undefined, Record<string, Setting>>([
  ['configFile', CONFIG_SETTINGS],
  ['envFile', ENV_SETTINGS],
]);

export const isConfigFile = ({ name }: PluginInfo): boolean => name === 'configFile';

/** Compares two versions of one plugin, which messages call `subject`. */
export function compareSettings(
  { old, now, subject }: { old: PluginInfo; now: PluginInfo; subject: string },
  before: SchemaInfo,
  changes: Changes,
): void {
  const wasLenient = (old.settings?.unknownKeys ?? 'error') !== 'error';
  const known = SETTINGS_BY_PLUGIN.get(now.name) ?? {};
  for (const name of Object.keys({ ...old.settings, ...now.settings })) {
    const setting = Object.hasOwn(known, name) ? known[name] : undefined;
    const [was, is] = [old, now].map(({ settings }) => settings?.[name] ?? setting?.initial);
    const isUnrecorded = !old.settings && (!setting || setting.predatesSettings);
    if (isUnrecorded || JSON.stringify(was) === JSON.stringify(is)) continue;
    if (!setting) {
      changes.add('unknown-change', `${subject} differs in its setting '${name}', which only the plugin can judge`);
      continue;
    }
    const [code, effect] = setting.judge({ now: is, before, wasLenient }) || [];
    if (code) changes.add(code, `${subject} changed ${name} from ${was} to ${is}, so ${effect}`);
  }
}
