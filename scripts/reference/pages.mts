// Sorts the declarations into pages, and writes those as Markdown with links between them.
import { Comment, ReflectionKind } from 'typedoc';
import { FUNCTIONS, MAIN_PAGES, PAGE_PATTERNS, type Page, SHORT_FORMS, SPECS } from './contents.mjs';
import type { Entry, Item, Source } from './read.mjs';
import { type Section, sectionsOf } from './sections.mjs';

const NOTICE = '<!-- Generated from the comments in the source by `npm run docs`. Do not edit. -->';
const NOT_EXPORTED = 'This name is not exported.';

type Placed = Section & { readonly item: Item; readonly file: string; readonly anchor: string };

const isValue = ({ declaration }: Item) =>
  declaration.kindOf([ReflectionKind.Function, ReflectionKind.Variable, ReflectionKind.Class]);

/** The spec's interfaces come first, then what a program calls, then the exported types, then the others. */
function rankOf(item: Item): number {
  const { name } = item.declaration;
  if (SPECS.includes(name)) return SPECS.indexOf(name) - SPECS.length;
  if (!item.isExported) return 2;
  return isValue(item) ? 0 : 1;
}

function place({ file, title }: Page, items: Item[]): Placed[] {
  const slugOf = (heading: string) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const slugs = [slugOf(title)];
  const byName = (one: Item, other: Item) => one.declaration.name.localeCompare(other.declaration.name, 'en');
  return items
    .toSorted((one, other) => rankOf(one) - rankOf(other) || byName(one, other))
    .flatMap((item) =>
      sectionsOf(item).map((section) => {
        // GitHub numbers the anchors of headings that repeat, such as `ref` and `Ref`.
        const slug = slugOf(section.heading);
        const earlier = slugs.filter((other) => other === slug).length;
        slugs.push(slug);
        return { ...section, item, file, anchor: earlier ? `${slug}-${earlier}` : slug };
      }),
    );
}

function pagesOf({ name, module, items }: Entry): { page: Page; sections: Placed[] }[] {
  if (name !== 'argloom') {
    const about = Comment.combineDisplayParts(module.comment?.summary);
    const page = { file: `${name.slice('argloom/'.length).replace('/', '-')}.md`, title: name, entry: name, about };
    return [{ page, sections: place(page, items) }];
  }
  const pageOf = (item: Item) => PAGE_PATTERNS.find(([pattern]) => pattern.test(item.place))?.[1] ?? FUNCTIONS;
  return MAIN_PAGES.map((page) => ({
    page,
    sections: place(
      page,
      items.filter((item) => pageOf(item) === page),
    ),
  }));
}

const typeNamesIn = (code: string) => [...new Set(code.replace(/".*?"|'.*?'/g, '').match(/(?<![\w@])[A-Z]\w+/g))];
const linkTo = ({ heading, file, anchor }: Placed, from: string) =>
  `[\`${heading}\`](${file === from ? '' : file}#${anchor})`;
const joined = (paragraphs: (string | false | undefined)[]) => `${paragraphs.filter(Boolean).join('\n\n')}\n`;

/** The text of each file, and what is wrong with the source's comments. */
export function referenceOf({ entries, specFields }: Source): { files: Map<string, string>; problems: string[] } {
  const pages = entries.flatMap(pagesOf);
  const all = pages.flatMap(({ sections }) => sections);
  const types = all.filter(({ level, item }) => level === 2 && !isValue(item));
  const typeNamed = (name: string, from: string) =>
    types.find(({ heading, file }) => heading === name && file === from) ??
    types.find(({ heading }) => heading === name);

  function paragraphsOf({ level, heading, code, comment, bases, item, file }: Placed) {
    const linksIn = (text: string) =>
      typeNamesIn(text)
        .flatMap((name) => typeNamed(name, file) ?? [])
        .filter((type) => type.item !== item)
        .map((type) => linkTo(type, file))
        .join(', ');
    const inherited = bases.map((base) => {
      const omitted = /^Omit<.*, (.*)>$/.exec(base)?.[1]?.replaceAll('"', '`');
      return linksIn(base) && `It also has the fields of ${linksIn(base)}${omitted ? `, except ${omitted}` : ''}.`;
    });
    const notes = [
      ...inherited,
      linksIn(code) && `See ${linksIn(code)}.`,
      level === 2 && !item.isExported && NOT_EXPORTED,
    ];
    return [
      `${'#'.repeat(level)} \`${heading}\``,
      code && `\`\`\`ts\n${code}\n\`\`\``,
      comment,
      notes.filter(Boolean).join(' '),
    ];
  }

  const files = new Map<string, string>();
  const index = [
    NOTICE,
    '# API reference',
    'Every export and spec field, with the comment that an editor shows for it.',
  ];
  for (const { page, sections } of pages) {
    const { file, title, entry, about } = page;
    if (files.has(file)) throw new Error(`Two pages are named ${file}.`);
    const lead = `Part of the [API reference](README.md). Import from \`${entry}\`.`;
    files.set(file, joined([NOTICE, `# ${title}`, about, lead, ...sections.flatMap(paragraphsOf)]));
    const listed = sections.filter(({ level, item }) =>
      SPECS.includes(item.declaration.name) ? level === 3 : level === 2 && item.isExported,
    );
    index.push(`## [${title}](${file})`, listed.map((section) => linkTo(section, '')).join(',\n') || (about ?? ''));
  }
  files.set('README.md', joined(index));

  const shortNames = Object.values(SHORT_FORMS).flatMap(typeNamesIn);
  const problems = [
    ...all
      .filter(({ comment }) => !comment)
      .map(({ heading, item }) => `${heading} has no comment, in ${item.place.replace(/#.*/, '')}.`),
    ...specFields
      .filter((name) => !all.some(({ level, heading }) => level === 3 && heading === name))
      .map(
        (name) =>
          `The spec field ${name} has no heading: add its interface to SPECS in scripts/reference/contents.mts.`,
      ),
    ...shortNames
      .filter((name) => name !== 'Omit' && !typeNamed(name, ''))
      .map((name) => `A short form names ${name}, which the reference lacks.`),
  ];
  return { files, problems };
}
