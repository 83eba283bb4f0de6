import { checkSize, memoryBudget } from '@argloom/config/formats/format';

/** The bytes that the parser and the reader hold for each part of a file, as measured on Node 20. */
const BYTES = { mark: 260, opening: 800, header: 900, equals: 1000, key: 750, string: 800, bare: 1400 };

const PART = /'{3}|"{3}|#.*|[\w:+-]+|[^ \t\n]/g;

/** The end of a string whose opening quotes end at `from`. One that is not closed is left for the parser to refuse. */
function endOfString(text: string, quotes: string, from: number): number {
  for (let at = from; at < text.length; at++) {
    if (text[at] === '\\' && quotes[0] === '"') at++;
    else if (text.startsWith(quotes, at)) {
      // Up to two more quotes before the closing three belong to the text.
      while (quotes.length > 1 && text[at + 3] === quotes[0]) at++;
      return at + quotes.length;
    }
  }
  return text.length;
}

/**
 * Refuses a file that is beyond the limits before the parser holds it in memory. The counts are never above the true
 * ones, which are checked again as the file is read.
 */
export function checkTomlSize(text: string): void {
  /** The brackets and braces that are open within a value. */
  const open: string[] = [];
  let values = 0;
  const spend = memoryBudget();
  spend(text.length);
  let awaitsValue = false;
  PART.lastIndex = 0;
  for (let match = PART.exec(text); match; match = PART.exec(text)) {
    const [part] = match;
    const first = part.charAt(0);
    const isValue: boolean = awaitsValue && !'#]'.includes(first);
    if (isValue) values++;
    if (first === '"' || first === "'") {
      PART.lastIndex = endOfString(text, part, PART.lastIndex);
      spend(BYTES.string);
    } else if (first === '[' || first === '{') {
      const startsHeader = !isValue && text[match.index - 1] !== '[';
      if (isValue) open.push(first);
      if (startsHeader) values++;
      spend(isValue ? BYTES.opening : BYTES.mark + (startsHeader ? BYTES.header : 0));
    } else if (/[\w:+-]/.test(first)) spend(isValue ? BYTES.bare : BYTES.key);
    else spend(first === '=' ? BYTES.equals : BYTES.mark);
    if (first === ']' || first === '}') open.pop();
    if (first !== '#') awaitsValue = first === '=' || ('[,'.includes(first) && open.at(-1) === '[');
    checkSize(values, open.length);
  }
}
