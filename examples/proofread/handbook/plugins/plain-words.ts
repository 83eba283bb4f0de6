// A plugin. Nothing in the tool imports it: ../.proofreadrc names it, and sets the option that it declares.
import { Group, Option, pairs } from 'argloom';
import { addRule } from '../../src/rules.js';

@Group({ title: 'Plain words' })
class PlainWords {
  @Option({ type: pairs(), valueName: 'WORD=BETTER', help: 'A word to avoid, and what to write instead' })
  static avoid = new Map<string, string>();
}

addRule((line) => {
  const word = line
    .toLowerCase()
    .match(/\p{L}+/gu)
    ?.find((one) => PlainWords.avoid.has(one));
  return word && `write '${PlainWords.avoid.get(word)}' for '${word}'`;
});
