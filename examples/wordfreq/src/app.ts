// The program as a whole. It names no option: each module brings its own.
import { command, configure } from 'argloom';
import { select } from './filter.js';
import { readTexts } from './input.js';
import { writeCounts } from './output.js';
import { countTerms } from './tokenize.js';

configure({
  name: 'wordfreq',
  version: '1.0.0',
  description: 'Counts how often each word occurs in text files.',
});

command({
  name: '',
  async run() {
    const counts = new Map<string, number>();
    for (const lines of readTexts()) await countTerms(lines, counts);
    writeCounts(select(counts));
  },
});
