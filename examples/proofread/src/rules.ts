/** Says what is wrong with a line, if anything is. */
export type Rule = (line: string) => string | undefined;

const rules: Rule[] = [];

/** The tool's own modules and its plugins both add their rules here. */
export function addRule(rule: Rule): void {
  rules.push(rule);
}

export function findingsIn(file: string, text: string): string[] {
  return text
    .split(/\r?\n/)
    .flatMap((line, at) => rules.flatMap((rule) => rule(line) ?? []).map((fault) => `${file}:${at + 1}: ${fault}`));
}
