// Plain JavaScript: no compiler and no decorators, and the editor still knows each value's type.
import { choice, configure, define, flag, integer, option, positional, run } from 'argloom';

const GREETINGS = { en: 'Hello', fr: 'Bonjour', sw: 'Habari' };

const options = define({
  name: positional({ default: 'world', help: 'Whom to greet' }),
  language: option({ short: 'l', type: choice(['en', 'fr', 'sw']), default: 'en', help: 'Language of the greeting' }),
  times: option({ short: 'n', type: integer({ min: 1, max: 100 }), default: 1, help: 'How often to greet' }),
  shout: flag({ help: 'Use capitals' }),
  party: flag({ help: 'Make it festive', subsets: ['shout', { arg: 'times', value: '3' }] }),
});

configure({ description: 'Greets someone.' });

if (await run()) {
  const greeting = `${GREETINGS[options.language]}, ${options.name}!`;
  for (let time = 0; time < options.times; time++) console.log(options.shout ? greeting.toUpperCase() : greeting);
}
