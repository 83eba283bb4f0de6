import { offersWithPaths } from './paths';
import { functionFor, MARKER, REQUEST, type Shell } from './shell';
import { unquote } from './typed-words';

const quoted = (word: string) => `'${word.replace(/['\\]/g, '\\$&')}'`;

export const fish: Shell = {
  script: (program) => `function ${functionFor(program)}
  set -l words (commandline -opc)
  set -l current (commandline -ct)
  set -l program $words[1]
  string match -q -- '~/*' $program; and set program $HOME/(string sub -s 3 -- $program)
  set -e words[1]
  set -l lines ($program ${REQUEST} fish $words "$current" 2>/dev/null </dev/null)
  set -l marker (contains -i -- ${MARKER} $lines); or return
  set -e lines[1..$marker]
  string join -- \\n $lines
end
complete -c (string escape -- ${quoted(program)}) -f -a '(${functionFor(program)})'
`,

  // Fish has removed the quotes of every word but the last.
  read: (passed) => ({
    before: passed.slice(0, -1),
    current: unquote(passed.at(-1) ?? ''),
    reply: (found) => offersWithPaths(found).map(({ value, help }) => `${found.lead}${value}${help && `\t${help}`}`),
  }),
};
