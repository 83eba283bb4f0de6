import { choice, option } from 'argloom';
import { halfway } from './harness';

test("commander's help has the notes in the program's language, and describes the choices", () => {
  const { app, mount, parse } = halfway({
    messages: { requiredNote: 'nötig', choicesNote: ({ choices }) => `Auswahl: ${choices}` },
  });
  app.define({ onError: option({ type: choice([{ value: 'halt', help: 'Stop at once' }, 'skip']), required: true }) });
  mount();
  expect(parse('--help').stdout).toMatch(/\(nötig; Auswahl: halt, skip\)\n +- halt: Stop at once\n/);
});
