import * as base from '@argloom/base';

const rows = Object.entries(base).flatMap(([name, table]) => (name.endsWith('_ENGLISH') ? Object.entries(table) : []));

/** Every wording without a Latin letter of its own: a few wide characters, then its parameters. */
export const foreign = Object.fromEntries(
  rows.map(([id]) => [
    id,
    (given) =>
      ['語'.repeat(1 + (id.length % 4)), ...Object.values(given).filter((one) => one && one !== true)].join(' '),
  ]),
);

/** The Latin words of a text that are not among those that the program or its user chose. */
export const wordsBesides = (text, chosen) =>
  [...new Set(text.match(/[a-z]{2,}/gi))].filter((word) => !chosen.split(' ').includes(word));
