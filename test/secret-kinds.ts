// The kinds of secrets that the property tests try, as source text, so that a test can also write them into a program.
import fc from 'fast-check';

/** No message holds these letters by chance, so four of them in a row are a leak. */
const LETTERS = [...'JKQVWXZ'];
export const LEAK = /[JKQVWXZ]{4}|[789]{4}|(4a|4b|51|56|57|58|5a){4}|((74|75|81|86|87|88|90),\s*){4}/;

const stretch = (units) => fc.string({ unit: fc.constantFrom(...units), minLength: 4, maxLength: 9 });
const awkward = fc.constantFrom('', ' ', '@', '$/', '"', "'", '\\', '\n', '\t', '\x1b', '%', 'é', '+', '-'.repeat(130));
const word = fc.tuple(stretch(LETTERS), awkward, stretch(LETTERS)).map((parts) => parts.join(''));
export const secret = fc.record({ word: fc.oneof(stretch(LETTERS), word), digits: stretch([...'789']) });

const inUrl = ({ word }) => encodeURIComponent(word);

/** For each kind: its type, a text for it, the value of a text `t`, and what a program might print of a value `v`. */
export const KINDS = {
  text: { type: 'String', text: ({ word }) => word, value: 't', shown: '[v, encodeURIComponent(v)]' },
  number: { type: 'a.integer()', text: ({ digits }) => `+${digits}`, value: 'Number(t)', shown: '[v]' },
  bigint: { type: 'BigInt', text: ({ digits }) => digits, value: 'BigInt(t)', shown: '[String(v)]' },
  date: {
    type: 'a.date()',
    text: ({ digits }) => `${digits.slice(0, 4)}-01-02`,
    value: 'new Date(t)',
    shown: '[v, String(v)]',
  },
  password: {
    type: 'a.url()',
    text: (one) => `https://me:${inUrl(one)}@db.example/`,
    value: 'new URL(t)',
    shown: '[v, v.password, decodeURIComponent(v.password)]',
  },
  user: {
    type: 'String',
    text: (one) => `redis://${inUrl(one)}@db.example`,
    value: 't',
    shown: '[v, decodeURIComponent(new URL(v).username)]',
  },
  query: {
    type: 'a.url()',
    text: (one) => `https://api.example/?key=${inUrl(one)}`,
    value: 'new URL(t)',
    shown: '[v.search, v.searchParams.get("key"), String(v.searchParams)]',
  },
  list: { type: 'a.list()', text: ({ word }) => `first,${word}`, value: 't.split(",")', shown: '[v, v[1]]' },
  pairs: {
    type: 'a.pairs()',
    text: ({ word }) => `id=${word}`,
    value: 'new Map([["id", t.slice(3)]])',
    shown: '[v.get("id")]',
  },
  object: {
    type: 'JSON.parse',
    text: ({ word }) => JSON.stringify({ auth: { pass: word } }),
    value: 'JSON.parse(t)',
    shown: '[v, v.auth.pass]',
  },
  bytes: {
    type: '(t) => Buffer.from(t, "base64")',
    text: ({ word }) => Buffer.from(word).toString('base64'),
    value: 'Buffer.from(t, "base64")',
    shown: '[String(v), v.toString("hex")]',
  },
};

export const kindName = fc.constantFrom(...Object.keys(KINDS));

export const runs = (count) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: count * Number(process.env.FUZZ_SCALE ?? 1),
});
