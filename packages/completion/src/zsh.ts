import { functionFor, MARKER, REQUEST, type Shell, singleQuoted } from './shell';
import { unquote } from './typed-words';

export const zsh: Shell = {
  script: (program) => `#compdef ${/^[\w.+-]+$/.test(program) ? program : ''}
${functionFor(program)}() {
  local program=\${(Q)words[1]} result=1
  local -a lines candidates
  [[ $program == '~/'* ]] && program=$HOME/\${program:2}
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
    const words = passed.map(unquote);
    const escaped = (text: string) => text.replace(/[\\:]/g, '\\$&');
    return {
      before: words.slice(0, -1),
      current: words.at(-1) ?? '',
      reply: ({ lead, offers, paths }) => [
        paths ?? 'none',
        String([...lead].length),
        ...offers.map(({ value, help }) => (help ? `${escaped(value)}:${escaped(help)}` : escaped(value))),
      ],
    };
  },
};
