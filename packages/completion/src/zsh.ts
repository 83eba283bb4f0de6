import { expansionOf } from './paths';
import { functionFor, MARKER, REQUEST, type Shell, singleQuoted } from './shell';
import { oneWord } from './typed-words';

export const zsh: Shell = {
  script: (program) => `#compdef ${/^[\w.+-]+$/.test(program) ? program : ''}
${functionFor(program)}() {
  local program=\${(Q)words[1]} result=1
  local -a lines candidates
  case $program in ('~/'* | '$HOME/'* | '\${HOME}/'*) program=$HOME/\${program#*/} ;; esac
  lines=("\${(@f)$("$program" ${REQUEST} zsh "\${(@)words[2,CURRENT]}" 2>/dev/null </dev/null)}")
  lines=("\${(@)lines[\${lines[(ie)${MARKER}]}+1,-1]}")
  candidates=("\${(@)lines[3,-1]}")
  (( \${lines[2]:-0} )) && compset -p $lines[2]
  (( $#candidates )) && _describe -t values argument candidates && result=0
  case $lines[1] in
    files) _files && result=0 ;;
    directories) _files -/ && result=0 ;;
  esac
  return result
}
(( $+functions[compdef] )) || { autoload -Uz compinit && compinit -i }
compdef ${functionFor(program)} ${singleQuoted(program)}
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then ${functionFor(program)} "$@"; fi
`,

  read(passed) {
    const words = passed.map((word) => oneWord(word).text);
    const word = oneWord(passed.at(-1) ?? '');
    const escaped = (text: string) => text.replace(/[\\:]/g, '\\$&');
    return {
      before: words.slice(0, -1),
      current: words.at(-1) ?? '',
      reply(found) {
        // Zsh would complete a `~/` that nothing is going to expand.
        const hasPlainTilde = found.prefix.startsWith('~') && found.lead && !expansionOf(found, word);
        return [
          hasPlainTilde ? 'none' : (found.paths ?? 'none'),
          String([...found.lead].length),
          ...found.offers.map(({ value, help }) => (help ? `${escaped(value)}:${escaped(help)}` : escaped(value))),
        ];
      },
    };
  },
};
