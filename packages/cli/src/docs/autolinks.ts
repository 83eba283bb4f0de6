/** What GitHub's Markdown links without being asked: a URL, a host that starts with `www.`, or a mail address. */
const AUTOLINK =
  /(?:(?:https?|ftp):\/\/|(?<![a-z\d])www\.)[^\s<>"`\u3000-\u303f\uff01-\uff20]+|(?<![\w.+-])(?:mailto:|xmpp:)?[\w.+-]+@[\w-]+(?:\.[\w-]+)+/gi;

/** Chinese or Japanese prose that follows an ASCII URL without a space. After a slash it would be a part of the URL. */
const PROSE = /(?<=^[!-~]*[a-z\d])[\u3040-\u9fff].*/i;

const OPENERS: Record<string, string> = { ')': '(', ']': '[', '}': '{' };

/** Leaves out the punctuation of the sentence around a link, and the brackets that it did not open. */
function withoutTail(link: string): string {
  const last = link.at(-1) ?? '';
  const opener = OPENERS[last];
  const isTail = opener ? link.split(last).length > link.split(opener).length : /[.,:;!?'*’”»]/.test(last);
  return isTail ? withoutTail(link.slice(0, -1)) : link;
}

/** A stretch of a line, and where it leads if it is a link. */
export interface Span {
  readonly text: string;
  readonly target?: string;
}

function targetOf(link: string): string {
  if (/^\w+:/.test(link)) return link;
  return /^[^/]*@/.test(link) ? `mailto:${link}` : `http://${link}`;
}

export function spansOf(line: string): Span[] {
  const spans: Span[] = [];
  let at = 0;
  for (const { 0: found, index } of line.matchAll(AUTOLINK)) {
    const text = withoutTail(found.replace(PROSE, ''));
    if (/^(\w+:\/\/|www)$/i.test(text)) continue;
    spans.push({ text: line.slice(at, index) }, { text, target: targetOf(text) });
    at = index + text.length;
  }
  return [...spans, { text: line.slice(at) }];
}
