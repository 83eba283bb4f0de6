import { BUILD, render, suggestion } from '@argloom/base';
import { voiceOf } from '../model/diagnostics/voice';
import { globalHandle } from '../model/state/handle';

/** A tip such as `did you mean 'port'?` for a mistyped word, if a candidate is near enough. It is in the global registry's language. */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  const [tip, owner] = [suggestion(word, candidates), globalHandle()?.owner];
  return tip && render(tip, owner?.build === BUILD ? voiceOf(owner.state) : {});
}
