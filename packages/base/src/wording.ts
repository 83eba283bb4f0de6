// Phrases that help, messages, reports and manuals must agree on.

/** What each rule of a tagged set is called, before the list of its members. */
export const SET_RULE_WORDING = {
  exactlyOneOf: 'exactly one of',
  atMostOneOf: 'at most one of',
  atLeastOneOf: 'at least one of',
  allOrNoneOf: 'all or none of',
};

/** Such as `PORT in .env:3`: the variable or key that gave a value, and the file that held it. Each may be absent. */
export function describeSource(source: {
  readonly name?: string | undefined;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
}): string {
  const { name, file, line } = source;
  return [name, file && (line ? `${file}:${line}` : file)].filter(Boolean).join(' in ');
}
