// Has TypeDoc read each entry, and the types that its exports mention but that it does not export.
import { join } from 'node:path';
import {
  Application,
  type Context,
  Converter,
  type DeclarationReflection,
  makeRecursiveVisitor,
  type ReferenceType,
  type Reflection,
  ReflectionKind,
  type SomeType,
  TSConfigReader,
} from 'typedoc';
import ts from 'typescript';
import { root } from '../workspace.mjs';
import { INFERENCE, SHORT_FORMS, SPECS } from './contents.mjs';

const tsconfig = join(root, 'tsconfig.json');
const paths: Record<string, [string]> = ts.readConfigFile(tsconfig, ts.sys.readFile).config.compilerOptions.paths;
const ENTRIES = Object.entries(paths)
  .filter(([name]) => name.startsWith('argloom'))
  .map(([name, [file]]) => ({ name, file: join(root, file) }));

export interface Item {
  readonly declaration: DeclarationReflection;
  readonly isExported: boolean;
  /** Its file and name, as `path#name`. */
  readonly place: string;
}

export interface Entry {
  readonly name: string;
  readonly module: DeclarationReflection;
  readonly items: Item[];
}

export interface Source {
  readonly entries: readonly Entry[];
  /** Every field that the core accepts in a spec, which `SPECS` has to cover. */
  readonly specFields: readonly string[];
}

/** The types that a declaration is written with, apart from those of its members. */
export function typesOf(declaration: DeclarationReflection): SomeType[] {
  const signatures = declaration.getAllSignatures().filter((one) => !isInternal(one));
  return [declaration, ...signatures]
    .flatMap(({ type, typeParameters = [] }) => [type, ...typeParameters.map((parameter) => parameter.type)])
    .concat(signatures.flatMap(({ parameters = [] }) => parameters.map(({ type }) => type)))
    .concat(declaration.kindOf(ReflectionKind.Interface) ? declaration.extendedTypes : [])
    .filter((type) => type !== undefined);
}

const isInternal = ({ comment }: Reflection) => !!comment?.hasModifier('@internal');

export const ownMembersOf = ({ children = [] }: DeclarationReflection) =>
  children.filter((one) => !one.flags.isInherited && !isInternal(one) && !one.signatures?.every(isInternal));

/** A type that is computed from others tells a reader less than its comment does. */
export const showsCode = ({ declaration, place }: Item) =>
  !INFERENCE.test(place) && !['conditional', 'mapped'].includes(declaration.type?.type ?? '');

function referencesOf(declaration: DeclarationReflection): ReferenceType[] {
  const found: ReferenceType[] = [];
  const visitor = makeRecursiveVisitor({
    reference: (type) => found.push(type),
    reflection: (type) => found.push(...referencesOf(type.declaration)),
  });
  for (const type of typesOf(declaration)) type.visit(visitor);
  return [...found, ...ownMembersOf(declaration).flatMap(referencesOf)];
}

/** Where the spec's interfaces are declared. No signature that is shown leads to them. */
const fileOfSpec = (name: string) =>
  join(root, 'packages/core/src', name === 'Presence' ? 'stages/declare/fields.ts' : 'records/spec.ts');

function gather(context: Context): Source {
  const [program] = context.programs;
  if (!program) throw new Error('TypeDoc has made no program.');
  context.setActiveProgram(program);

  const fileOf = (reflection: Reflection) =>
    context.getSymbolFromReflection(reflection)?.declarations?.[0]?.getSourceFile().fileName;
  const itemOf = (declaration: DeclarationReflection, isExported: boolean) => ({
    declaration,
    isExported,
    place: `${fileOf(declaration)?.slice(root.length)}#${declaration.name}`,
  });

  function symbolOf(file: string, name: string): ts.Symbol {
    const symbol = context.checker.resolveName(name, program?.getSourceFile(file), ts.SymbolFlags.Type, false);
    if (!symbol) throw new Error(`${file} declares no type ${name}.`);
    return symbol;
  }

  function include({ module, items }: Entry, file: string, name: string): void {
    const symbol = symbolOf(file, name);
    context.converter.convertSymbol(context.withScope(module), symbol);
    items.push(itemOf(context.getReflectionFromSymbol(symbol) as DeclarationReflection, false));
  }

  const entries = ENTRIES.map(({ name, file }) => {
    const module = context.project.children?.find((child) => join(fileOf(child) ?? '') === file);
    if (!module) throw new Error(`TypeDoc has not read ${name}.`);
    const declarations = module.children?.filter((child) => !child.kindOf(ReflectionKind.Reference)) ?? [];
    return { name, module, items: declarations.map((declaration) => itemOf(declaration, true)) };
  });

  for (const entry of entries) {
    if (entry.name === 'argloom') for (const name of SPECS) include(entry, fileOfSpec(name), name);
    // The list grows as it is walked, so what an added type mentions is added too.
    for (const item of entry.items) {
      if (!showsCode(item) || Object.hasOwn(SHORT_FORMS, item.declaration.name)) continue;
      for (const type of referencesOf(item.declaration)) {
        const file = type.symbolId?.fileName;
        const isOwn = file && !file.includes('/node_modules/') && !type.refersToTypeParameter;
        const name = type.symbolId?.qualifiedName ?? type.name;
        if (isOwn && !type.reflection && name !== 'NoOptions' && !INFERENCE.test(`${file}#${name}`))
          include(entry, file, name);
      }
    }
  }
  const spec = context.checker.getDeclaredTypeOfSymbol(symbolOf(fileOfSpec('Spec'), 'Spec'));
  return { entries, specFields: spec.getProperties().map(({ name }) => name) };
}

export async function readSource(): Promise<Source> {
  const application = await Application.bootstrap(
    {
      tsconfig,
      entryPoints: ENTRIES.map(({ file }) => file.replaceAll('\\', '/')),
      skipErrorChecking: true,
      disableSources: true,
      excludeProtected: true,
      excludeInternal: true,
      readme: 'none',
      sort: ['source-order'],
      logLevel: 'Warn',
    },
    [new TSConfigReader()],
  );
  let source: Source | undefined;
  // A high priority adds the unexported types before TypeDoc's own listeners sort the members.
  application.converter.on(Converter.EVENT_RESOLVE_BEGIN, (context) => (source = gather(context)), 1000);
  await application.convert();
  if (!source || application.logger.hasErrors()) throw new Error('TypeDoc could not read the source.');
  return source;
}
