import { expansionOf, forWord, offersWithPaths } from './paths';
import { functionFor, MARKER, REQUEST, type Shell, singleQuoted } from './shell';
import { type TypedWord, typedWords, wordsBefore } from './typed-words';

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
  // Bash 3.2 has no `compopt` to hold back the space after a folder, so there the script adds each space itself.
  script: (program) => `${functionFor(program)}() {
  local program=\${1:-\${COMP_WORDS[0]}} typed line spacing state=before
  if [[ -n \${COMP_LINE-} ]]; then
    typed=\${COMP_LINE:0:\${COMP_POINT:-\${#COMP_LINE}}}
  else
    typed=\${COMP_WORDS[*]:0:COMP_CWORD+1}
    typed=\${typed// = /=} typed=\${typed// : /:} typed=\${typed/% =/=} typed=\${typed/% :/:}
  fi
  case $program in '~/'* | '$HOME/'* | '\${HOME}/'*) program=$HOME/\${program#*/} ;; esac
  type -t -- "$program" >/dev/null || program=${singleQuoted(program)}
  COMPREPLY=()
  while IFS= read -r line; do
    case $state in
      before) [[ $line == ${MARKER} ]] && state=spacing ;;
      spacing) state=candidates spacing=$line ;;
      candidates) COMPREPLY+=("$line") ;;
    esac
  done < <("$program" ${REQUEST} bash "\${COMP_WORDBREAKS-}" "$typed" 2>/dev/null </dev/null)
  if type compopt >/dev/null 2>&1; then
    [[ \${spacing-} == nospace ]] && compopt -o nospace 2>/dev/null
  elif [[ \${spacing-} == space && \${#COMPREPLY[@]} == 1 ]]; then
    COMPREPLY[0]="\${COMPREPLY[0]} "
  fi
  return 0
}
complete -F ${functionFor(program)} -- ${singleQuoted(program)}
type compopt >/dev/null 2>&1 || complete -o nospace -F ${functionFor(program)} -- ${singleQuoted(program)}
`,

  // The line comes whole, because bash's own words are split at `=` and `:`.
  read([breaks = '', line = '']) {
    const words = typedWords(line, { breaks });
    const word = words.at(-1) as TypedWord;
    const { text, openQuote, beforeQuote, beforeBreak } = word;
    return {
      before: wordsBefore(words),
      current: text,
      reply(answer) {
        const found = forWord(answer, word);
        const values = offersWithPaths(found, word).map(({ value }) => found.lead + value);
        const start = openQuote ? beforeQuote : beforeBreak;
        // A `~` or a variable stays unescaped, so that it is still expanded.
        const head = expansionOf(found, word)?.typed ?? '';
        const [from, to] = [Math.max(start, found.lead.length), Math.max(start, found.lead.length + head.length)];
        const replies = values.map((value) =>
          head
            ? escapeFor(openQuote, value.slice(start, from)) +
              value.slice(from, to) +
              escapeFor(openQuote, value.slice(to))
            : escapeFor(openQuote, value.slice(start)),
        );
        const goesOn = values.length === 1 && /[/=]$/.test(values[0] ?? '');
        return [goesOn ? 'nospace' : openQuote ? 'quoted' : 'space', ...replies];
      },
    };
  },
};
