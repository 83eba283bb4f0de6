import type { Completions } from './offers';
import { offersWithPaths } from './paths';
import { functionFor, MARKER, REQUEST, type Shell, singleQuoted } from './shell';
import { type TypedWord, typedWords } from './typed-words';

/** Bash inserts a reply as it stands, so it has to be quoted for the place where it lands. */
function escapeFor(openQuote: string, text: string): string {
  if (!openQuote) return text.replace(/[^\w@%+=:,./\-\u0080-\uffff]/g, '\\$&');
  // No backslash protects a `!` inside double quotes.
  const escaped =
    openQuote === "'" ? text.replaceAll("'", "'\\''") : text.replace(/[$`"\\]/g, '\\$&').replaceAll('!', '"\\!"');
  // Bash closes the quote itself, unless the reply happens to end in that character.
  return escaped.endsWith(openQuote) ? escaped + openQuote : escaped;
}

export const bash: Shell = {
  // Nothing that the program prints is evaluated: it is read line by line into an array.
  script: (program) => `${functionFor(program)}() {
  local program=\${1:-\${COMP_WORDS[0]}} typed line state=before
  if [[ -n \${COMP_LINE-} ]]; then
    typed=\${COMP_LINE:0:\${COMP_POINT:-\${#COMP_LINE}}}
  else
    typed=\${COMP_WORDS[*]:0:COMP_CWORD+1}
    typed=\${typed// = /=} typed=\${typed// : /:} typed=\${typed/% =/=} typed=\${typed/% :/:}
  fi
  [[ $program == '~/'* ]] && program=$HOME/\${program:2}
  type -t -- "$program" >/dev/null || program=${singleQuoted(program)}
  COMPREPLY=()
  while IFS= read -r line; do
    case $state in
      before) [[ $line == ${MARKER} ]] && state=spacing ;;
      spacing) state=candidates; [[ $line == nospace ]] && compopt -o nospace 2>/dev/null ;;
      candidates) COMPREPLY+=("$line") ;;
    esac
  done < <("$program" ${REQUEST} bash "\${COMP_WORDBREAKS-}" "$typed" 2>/dev/null </dev/null)
  return 0
}
complete -F ${functionFor(program)} -- ${singleQuoted(program)}
`,

  // The line comes whole, because bash's own words are split at `=` and `:`.
  read([breaks = '', line = '']) {
    const words = typedWords(line, breaks);
    const { text, openQuote, beforeQuote, beforeBreak } = words.at(-1) as TypedWord;
    return {
      before: words.slice(1, -1).map((word) => word.text),
      current: text,
      reply(answer) {
        // After `>` the word is the shell's, not the program's.
        const isRedirection = /^[\d&]*[<>]+$/.test(words.at(-2)?.text ?? '');
        const found = isRedirection ? ({ lead: '', prefix: text, offers: [], paths: 'files' } as Completions) : answer;
        const values = offersWithPaths(found).map(({ value }) =>
          (found.lead + value).slice(openQuote ? beforeQuote : beforeBreak),
        );
        const isHome = (value: string) => !openQuote && !!found.paths && value.startsWith('~/');
        const replies = values.map((value) =>
          isHome(value) ? `~${escapeFor('', value.slice(1))}` : escapeFor(openQuote, value),
        );
        return [values.length === 1 && /[/=]$/.test(values[0] ?? '') ? 'nospace' : 'space', ...replies];
      },
    };
  },
};
