import { forWord, offersWithPaths } from './paths';
import { functionFor, MARKER, REQUEST, type Shell } from './shell';
import { oneWord, type TypedWord, typedWords, wordsBefore } from './typed-words';

const quoted = (word: string) => `'${word.replace(/['\\]/g, '\\$&')}'`;

/** Says that the line comes whole: fish's own words hold a redirection's file, but not its operator. */
const WHOLE_LINE = '--argloom-line';

export const fish: Shell = {
  script: (program) => `function ${functionFor(program)}
  set -l words (commandline -opc)
  set -l line (commandline -pc | string collect)
  set -l program (string replace -r -- '^(~|[$]HOME|[{][$]HOME[}])/' '' $words[1]); and set program $HOME/$program
  type -q -- "$program"; or set program ${quoted(program)}
  type -q -- "$program"; or return
  set -l lines ($program ${REQUEST} fish ${WHOLE_LINE} "$line" 2>/dev/null </dev/null)
  set -l marker (contains -i -- ${MARKER} $lines); or return
  set -e lines[1..$marker]
  string join -- \\n $lines
end
complete -c (string escape -- ${quoted(program)}) -f -a '(${functionFor(program)})'
`,

  read(passed) {
    const last = passed.at(-1) ?? '';
    const words = passed[0] === WHOLE_LINE ? typedWords(last, { isFish: true }) : undefined;
    // A script that a user saved from the first release passes fish's words, of which only the last still has its quotes.
    const word = words ? (words.at(-1) as TypedWord) : oneWord(last, { isFish: true });
    return {
      before: words ? wordsBefore(words) : passed.slice(0, -1),
      current: word.text,
      reply(answer) {
        const found = forWord(answer, word);
        return offersWithPaths(found, word).map(({ value, help }) => `${found.lead}${value}${help && `\t${help}`}`);
      },
    };
  },
};
