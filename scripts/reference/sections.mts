// Turns one declaration into sections: a heading for itself, and one for each of its fields.
import {
  Comment,
  type DeclarationReflection,
  makeRecursiveVisitor,
  ReflectionKind,
  type SignatureReflection,
  type TypeParameterReflection,
} from 'typedoc';
import { SHORT_FORMS, SPECS } from './contents.mjs';
import { type Item, ownMembersOf, showsCode, typesOf } from './read.mjs';

export interface Section {
  readonly level: 2 | 3;
  readonly heading: string;
  readonly code: string;
  readonly comment: string;
  /** The types whose fields it has too, as they are written. */
  readonly bases: readonly string[];
}

function commentOf(declaration: DeclarationReflection): string {
  const comments = [declaration, ...declaration.getAllSignatures()].flatMap(({ comment }) => comment ?? []);
  const paragraphs = comments.flatMap(({ summary, blockTags }) => [
    Comment.combineDisplayParts(summary),
    ...blockTags.map(({ tag, content }) => `**${tag.slice(1)}**\n\n${Comment.combineDisplayParts(content)}`),
  ]);
  return [...new Set(paragraphs)].join('\n\n').trim();
}

const generics = (parameters: TypeParameterReflection[] = []) =>
  parameters.length
    ? `<${parameters.map(({ name, type }) => (type ? `${name} extends ${type}` : name)).join(', ')}>`
    : '';

function call({ typeParameters, parameters = [] }: SignatureReflection): string {
  // `NoOptions` takes nothing: it only words the compiler's error for an argument too many.
  const shown = parameters
    .filter(({ type }) => `${type}` !== 'NoOptions')
    .map(({ name, flags, defaultValue, type }) => {
      const label = name === '__namedParameters' ? 'options' : name;
      return `${flags.isRest ? '...' : ''}${label}${flags.isOptional || defaultValue ? '?' : ''}: ${type}`;
    });
  return `${generics(typeParameters)}(${shown.join(', ')})`;
}

function codeOf(declaration: DeclarationReflection): string {
  const { name, flags, type, signatures, typeParameters } = declaration;
  const label = `${name}${flags.isOptional ? '?' : ''}`;
  const keyword = declaration.kindOf(ReflectionKind.Function) ? 'function ' : '';
  if (declaration.kindOf(ReflectionKind.Class)) {
    const constructors = declaration
      .getChildrenByKind(ReflectionKind.Constructor)
      .flatMap((one) => one.signatures ?? []);
    return constructors.map((one) => `new ${name}${call(one)}`).join('\n');
  }
  if (signatures) return signatures.map((one) => `${keyword}${label}${call(one)}: ${one.type}`).join('\n');
  if (!type) return typeParameters ? `interface ${name}${generics(typeParameters)}` : '';
  if (declaration.kindOf(ReflectionKind.Variable)) return `const ${name}: ${type}`;
  const head = declaration.kindOf(ReflectionKind.TypeAlias) ? `type ${name}${generics(typeParameters)} =` : `${label}:`;
  const line = `${head} ${type}`;
  return type.type === 'union' && line.length > 100 ? [head, ...type.types].join('\n  | ') : line;
}

/** Its members, and those of an object type that is written inside it, if that holds a call's options or has comments. */
function fieldsOf(declaration: DeclarationReflection): DeclarationReflection[] {
  const fields = ownMembersOf(declaration).flatMap((member) =>
    member.kindOf(ReflectionKind.Constructor) ? fieldsOf(member) : member,
  );
  const takesOptions = declaration.kindOf([ReflectionKind.Function, ReflectionKind.Constructor]);
  const visitor = makeRecursiveVisitor({
    reflection({ declaration: { children = [] } }) {
      if (takesOptions || children.some(commentOf)) fields.push(...children);
    },
  });
  for (const type of typesOf(declaration)) type.visit(visitor);
  // A class's field and the constructor's option that fills it share one heading.
  return fields.filter(({ name }, at) => fields.findIndex((other) => other.name === name) === at);
}

function fieldSections(fields: DeclarationReflection[], prefix: string): Section[] {
  return fields.flatMap((field) => {
    const heading = `${prefix}${field.name}`;
    const section = { level: 3, heading, code: codeOf(field), comment: commentOf(field), bases: [] } as const;
    return [section, ...fieldSections(fieldsOf(field), `${heading}.`)];
  });
}

export function sectionsOf(item: Item): Section[] {
  const { declaration } = item;
  const { name } = declaration;
  const head = { level: 2, heading: name, code: '', comment: commentOf(declaration), bases: [] } as const;
  if (Object.hasOwn(SHORT_FORMS, name)) return [{ ...head, code: SHORT_FORMS[name] ?? '' }];
  if (!showsCode(item)) return [head];

  const bases = declaration.kindOf(ReflectionKind.Interface) ? (declaration.extendedTypes ?? []).map(String) : [];
  if (!SPECS.includes(name))
    return [{ ...head, code: codeOf(declaration), bases }, ...fieldSections(fieldsOf(declaration), `${name}.`)];
  // The other fields of `Presence` repeat those of `CommonSpec`, for inference.
  const fields = fieldsOf(declaration).filter((field) => name !== 'Presence' || field.name === 'default');
  return [{ ...head, bases }, ...fieldSections(fields, '')];
}
