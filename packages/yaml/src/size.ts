import { checkSize, memoryBudget } from '@argloom/config/formats/format';
import { CST, Lexer } from 'yaml';

type Token = NonNullable<ReturnType<typeof CST.tokenType>>;

/** The parser goes on after a mistake, such as an unknown tag or a stray bracket, and keeps an error for each. */
const BYTES_OF_ERROR = 1000;

/** The bytes that the parser holds for a token and for the node that it starts, as measured on Node 20. */
const BYTES: Partial<Record<Token, number>> = {
  scalar: 330,
  'single-quoted-scalar': 330,
  'double-quoted-scalar': 330,
  alias: 330,
  'flow-seq-start': 700,
  'flow-map-start': 1000,
  comma: 560,
  'seq-item-ind': 400,
  'map-value-ind': 330,
  'explicit-key-ind': 560,
  anchor: 250,
  tag: BYTES_OF_ERROR,
  'directive-line': BYTES_OF_ERROR,
};
const BYTES_OF_OTHER_TOKEN = 90;
const BYTES_OF_NESTED_BLOCK = 500;

/** The parser builds a text in double quotes letter by letter, and any other line by line. */
function bytesOfText(token: Token, source: string): number {
  if (token === 'double-quoted-scalar') return source.length * 34;
  let lines = 0;
  for (let at = source.indexOf('\n'); at >= 0; at = source.indexOf('\n', at + 1)) lines++;
  return source.length + lines * 190;
}

/**
 * Refuses a file that is beyond the limits before the parser holds it in memory. The counts are never above the true
 * ones, which are checked again once aliases are known.
 */
export function checkYamlSize(text: string): void {
  let values = 0;
  let depth = 0;
  const spend = memoryBudget();
  spend(text.length);
  /** The dashes and colons, each of which has a value, if only an empty one. */
  let marks = 0;
  /** Whether the line of the latest mark has had no value yet. The next mark then starts a block or follows a null. */
  let awaitsValue = false;
  let startsLine = true;
  let isText = false;
  for (const source of new Lexer().lex(text)) {
    // The lexer announces a plain or a block scalar, whose text could pass for any other token.
    if (!isText && source === CST.SCALAR) {
      isText = true;
      continue;
    }
    const token = (!isText && CST.tokenType(source)) || 'scalar';
    isText = false;
    spend(BYTES[token] ?? BYTES_OF_OTHER_TOKEN);
    switch (token) {
      case 'flow-seq-end':
      case 'flow-map-end':
        if (depth) depth--;
        else spend(BYTES_OF_ERROR);
        break;
      case 'flow-seq-start':
      case 'flow-map-start':
        checkSize(++values, ++depth);
        awaitsValue = false;
        break;
      case 'alias':
      case 'scalar':
      case 'single-quoted-scalar':
      case 'double-quoted-scalar':
        spend(bytesOfText(token, source));
        if (source) checkSize(++values, depth);
        if (!startsLine) awaitsValue = false;
        break;
      case 'seq-item-ind':
      case 'map-value-ind':
      case 'explicit-key-ind':
        if (awaitsValue) spend(BYTES_OF_NESTED_BLOCK);
        if (token !== 'explicit-key-ind') checkSize(++marks, depth);
        awaitsValue = true;
    }
    startsLine = token === 'newline' || (startsLine && token === 'space');
  }
}
