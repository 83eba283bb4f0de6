// What is asked, and what becomes of the answers. terminal.slow.test.ts types them into a real terminal.
import { boolean, choice, createRegistry, flag, json, option } from 'argloom';
import { promptMissing } from 'argloom/prompt';
import { foreign, wordsBesides } from '../../main/test/foreign';
import { ask } from '../src/terminal';

jest.mock('../src/terminal', () => ({ isInteractive: () => true, ask: jest.fn() }));

async function converse(fields, answers, words = [], settings = {}) {
  const questions = [];
  jest.mocked(ask).mockImplementation(async (question) => {
    questions.push(question);
    return answers.shift();
  });
  const { configure, define, run } = createRegistry();
  configure({ plugins: [promptMissing()], host: { env: {} }, ...settings });
  const values = define(fields);
  expect(await run(words)).toBe(true);
  return { questions, values };
}

test('only what the line lacks is asked for, with its help and its choices', async () => {
  const stage = option({ type: choice(['dev', 'prod']), required: true, help: 'Where to deploy.' });
  expect(await converse({ stage, sure: flag({ required: true }) }, [' dev '], ['--sure'])).toEqual({
    questions: [{ prompt: 'Where to deploy (--stage) [dev, prod]: ', isHidden: false, choices: ['dev', 'prod'] }],
    values: { stage: 'dev', sure: true },
  });
});

test('a secret is hidden and keeps its blanks, and an empty answer is asked for again', async () => {
  const question = { prompt: '--token [hidden]: ', isHidden: true, choices: [] };
  expect(await converse({ token: option({ type: String, required: true, secret: true }) }, ['', ' a '])).toEqual({
    questions: [question, question],
    values: { token: ' a ' },
  });
});

test('a question for json() says that the answer is JSON', async () => {
  expect(await converse({ limits: option({ type: json(), required: true }) }, ['{"cpu": 2}'])).toEqual({
    questions: [{ prompt: '--limits [JSON]: ', isHidden: false, choices: [] }],
    values: { limits: { cpu: 2 } },
  });
});

test.each([
  ['j', true],
  ['JA', true],
  ['nein', false],
  ['y', true],
  ['n', false],
])('in German, a flag takes the answer %p', async (answer, sure) => {
  const messages = { promptYes: 'ja', promptYesShort: 'j', promptNo: 'nein' };
  const fields = { sure: option({ type: boolean(), required: true }) };
  expect(await converse(fields, [answer], [], { messages })).toMatchObject({
    questions: [{ prompt: '--sure [j/n]: ' }],
    values: { sure },
  });
});

test('questions and refusals have no English in another language, and a refusal passes through the formatter', async () => {
  const fields = {
    stage: option({ type: choice(['dev', 'prod']), required: true }),
    token: option({ type: String, required: true, secret: true }),
    sure: flag({ required: true }),
  };
  const seen = [];
  const formatter = (found, render) => {
    seen.push(found.code, render(found));
    return '';
  };
  const settings = { messages: foreign, diagnostics: { formatter } };
  const { questions } = await converse(fields, ['zz', 'dev', 'hunter2', 'y'], [], settings);
  const [code, ...printed] = seen;
  expect([code, printed.join('')]).toEqual(['bad-value', expect.stringContaining("'zz'")]);
  const shown = [...printed, ...questions.map(({ prompt }) => prompt)].join(' ');
  expect(wordsBesides(shown, 'stage token sure dev prod zz')).toEqual([]);
});
