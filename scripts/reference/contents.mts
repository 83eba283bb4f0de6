// What the source cannot say about the reference: how the main entry is split, and what is shown in a shorter form.

export interface Page {
  readonly file: string;
  readonly title: string;
  readonly entry: string;
  readonly about?: string;
}

export const SPEC_PAGE: Page = {
  file: 'spec-fields.md',
  title: 'Spec fields',
  entry: 'argloom',
  about: 'A spec is the object that declares one flag, option or positional. Each of its fields is optional.',
};

const part = (file: string, title: string): Page => ({ file, title, entry: 'argloom' });

export const FUNCTIONS = part('functions.md', 'Functions');
const DECORATORS = part('decorators.md', 'Decorators');
const GROUPS = part('groups-and-commands.md', 'Groups, commands and adjustments');
const SETTINGS = part('settings.md', 'Settings');
const TYPES = part('types.md', 'Value types');
const PLUGINS = part('plugins.md', 'The plugin interface');
const INTROSPECTION = part('introspection.md', 'Introspection');

export const MAIN_PAGES = [FUNCTIONS, DECORATORS, SPEC_PAGE, GROUPS, SETTINGS, TYPES, PLUGINS, INTROSPECTION];

/** The first pattern that matches a declaration's `path#name` gives its page. The rest of the main entry is in `FUNCTIONS`. */
export const PAGE_PATTERNS: readonly (readonly [RegExp, Page])[] = [
  [/#Policies$|records\/(settings|host|help-page)\.ts/, SETTINGS],
  [/#(CommandSpec|GroupOptions|GroupRef|GroupAdjustment|Adjustment)$/, GROUPS],
  [/#Presence$|records\/spec\.ts/, SPEC_PAGE],
  [/decorators\/src\/(global|signatures|field-types)\.ts/, DECORATORS],
  [/model\/types\/|records\/value-type\.ts/, TYPES],
  [/records\/plugin\.ts|base\/src\//, PLUGINS],
  [/#introspect$|api\/introspect\/|records\/(info|trace)\.ts/, INTROSPECTION],
];

/** The interfaces whose fields a spec can have, in the order of their page. `Presence` adds only `default`. */
export const SPECS = ['CommonSpec', 'Presence', 'NameSpec', 'SwitchSpec', 'ValueSpec', 'NamedValueSpec', 'PlaceSpec'];

/** Declarations, by `path#name`, that exist to infer types or to word the compiler's errors. Their code is not shown. */
export const INFERENCE =
  /declare\/(inference\.ts|fields\.ts#(?!Presence$))|decorators\/src\/(signatures|field-types)\.ts|#(Fix|Fields|Registry|English|Catalogue)$/;

const FLAG = 'CommonSpec & NameSpec & SwitchSpec';
const OPTION = 'CommonSpec & NameSpec & ValueSpec & NamedValueSpec';
const POSITIONAL = 'CommonSpec & ValueSpec & PlaceSpec';

/** What stands for a signature that is made of such types. Each capitalised word outside quotes must be a type of the reference. */
export const SHORT_FORMS: Readonly<Record<string, string>> = {
  define: 'function define(fields: { [name: string]: Field }, options?: GroupOptions): Values',
  flag: `function flag(spec?: ${FLAG} & Presence): Field`,
  option: `function option(spec: ${OPTION} & Presence): Field`,
  positional: `function positional(spec: ${POSITIONAL} & Presence): Field`,
  Flag: `@Flag(spec?: ${FLAG})`,
  Option: `@Option(spec?: ${OPTION})`,
  Positional: `@Positional(spec?: ${POSITIONAL})`,
  Validate: '@Validate(ref: Ref, options?: { when?: When })',
  Action: '@Action(ref: Ref, options?: { when?: When })',
  Group: '@Group(options?: GroupOptions)',
  Command: "@Command(spec: Omit<CommandSpec, 'run' | 'load'>)",
  get: 'function get<T>(owner: new () => T): T',
  fill: 'function fill<T>(instance: T): T',
  introspect: 'function introspect(source?: PluginContext | Registry): Introspection',
};
