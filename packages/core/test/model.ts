/**
 * The manual's rules for relations and layers, as naively as they can be written. It imports nothing, so that it cannot
 * share a mistake with the parser.
 *
 * An argument is its spec with an `id` and a `kind`, 'flag' or 'option'. Options hold whole numbers, and every ref is
 * in its object form. A layer is a list of `{ id, text }`; one without a text is the name alone.
 * The text 'false' stands for `--no-name`, and 'true' for the name of an option whose implicit value is `true`.
 */

const LAYERS = ['argv', 'env', 'config'];

const isOff = (arg, { text }) =>
  arg.kind === 'flag' ? text === 'false' || text === '0' : !!arg.negatable && text === 'false';
const isBare = (arg, { text }) => arg.implicitValue === true && (text === undefined || text === 'true');
const isOnValues = ({ ifValue, hasValue }) => !!(ifValue ?? hasValue);
const isNumber = (text) => /^\d+$/.test(text);

/** The occurrences that still count: turning a flag off cancels those before. */
const standing = (arg, occurrences) => occurrences.slice(occurrences.findLastIndex((one) => isOff(arg, one)) + 1);

/** Places are texts that sort in reading order: 'c' is the third word, and 'ca' the first subset of that word. */
const letter = (index) => String.fromCharCode(97 + index);
const byPlace = (a, b) => (a.place < b.place ? -1 : 1);

function conflict(a, b) {
  const names = (from, to) =>
    from.conflictsWith.some((one) => one.arg === to.id && one.when !== 'unset' && !isOnValues(one));
  const share = (rule) => a[rule] !== undefined && a[rule] === b[rule];
  return a !== b && (names(a, b) || names(b, a) || share('exactlyOneOf') || share('atMostOneOf'));
}

function finalValue(arg, occurrences) {
  if (occurrences.length === 0 && arg.default !== undefined) return arg.default;
  if (occurrences.length === 0) return arg.count ? 0 : arg.multiple ? [] : arg.kind === 'flag' ? false : undefined;
  const numbers = standing(arg, occurrences).map(({ text }) => (isNumber(text) ? Number(text) : 1));
  if (arg.count) return numbers.reduce((sum, one) => sum + one, 0);
  if (arg.kind === 'flag') return numbers.length > 0;
  const values = standing(arg, occurrences).map((one) => isBare(arg, one) || Number(one.text));
  if (values.length === 0) return false;
  return arg.multiple ? values : values.at(-1);
}

function isWellWritten(arg, occurrences) {
  if (arg.kind === 'flag') return occurrences.every(({ text }) => text !== 'junk');
  const given = occurrences.filter((one) => one.parent === undefined);
  const isRepeated = given.some((one, at) => at > 0 && !isOff(arg, one) && !isOff(arg, given[at - 1]));
  const isSound = (one) => isNumber(one.text) || isOff(arg, one) || isBare(arg, one);
  return occurrences.every(isSound) && (!isRepeated || arg.multiple || arg.lastWins);
}

/** What one layer says of each argument that the higher layers leave open. `rivals` are the arguments that they set. */
function readLayer(args, entries, open, rivals, seen, stranded) {
  /** The occurrences of an argument by each of those who give it, the winner last. */
  function offersOf(arg) {
    if (!open.includes(arg)) return [];
    const given = entries.flatMap(({ id, text }, index) => (id === arg.id ? [{ text, place: letter(index) }] : []));
    const implied = args.map((parent) => impliedBy(parent, arg)).filter((offer) => offer.length > 0);
    const offers = [...implied.sort((a, b) => byPlace(a.at(-1), b.at(-1))), ...(given.length > 0 ? [given] : [])];
    const kept = offers.filter(
      (offer) =>
        standing(arg, offer).length === 0 || !(stranded.includes(arg) || rivals.some((one) => conflict(arg, one))),
    );
    if (kept.length < offers.length) seen.add('dropped');
    return kept;
  }

  function impliedBy(parent, arg) {
    const index = parent.subsets.findIndex((subset) => subset.arg === arg.id);
    if (index < 0) return [];
    const occurrences = standing(parent, offersOf(parent).at(-1) ?? []);
    // A parent that does not collect has only its last value to pass on.
    return (parent.count || parent.multiple ? occurrences : occurrences.slice(-1)).map(({ text, place }) => ({
      text: parent.subsets[index].value ?? (arg.kind === 'flag' ? undefined : text),
      place: place + letter(index),
      parent,
    }));
  }

  return args.map((arg) => [arg, offersOf(arg)]).filter(([, offers]) => offers.length > 0);
}

/**
 * For each argument that some layer gives: which layer, what it gives, and whether that sets it. A second
 * reading takes the outcome of the first as `settled`, and revives nothing that was dropped or turned off there.
 */
function readLayers(args, layers, seen, settled, stranded = []) {
  const state = new Map();
  for (const [depth, layer] of LAYERS.entries()) {
    const open = args.filter(({ id }) => !state.has(id) && (!settled || settled.get(id)?.set));
    const isAbove = (one) => one?.set && LAYERS.indexOf(one.layer) < depth;
    const rivals = args.filter(({ id }) => isAbove((settled ?? state).get(id)));
    for (const [arg, offers] of readLayer(args, layers[layer], open, rivals, seen, stranded)) {
      const occurrences = offers.at(-1);
      const source = occurrences[0].parent ? 'subset' : layer;
      state.set(arg.id, { layer, source, occurrences, set: standing(arg, occurrences).length > 0 });
    }
  }
  return state;
}

function needs(a, b) {
  const depends = a.dependsOn.some((one) => one.arg === b.id && one.when !== 'unset' && !isOnValues(one));
  const isBarred = b.conflictsWith.some(
    (one) => one.arg === a.id && ['unset', 'always'].includes(one.when) && !isOnValues(one),
  );
  return depends || isBarred || (a.allOrNoneOf !== undefined && a.allOrNoneOf === b.allOrNoneOf);
}

/** Reads the layers again and again, without the lower values that need what only the layers above them took away. */
function readWithoutStranded(args, layers, seen, stranded = []) {
  const state = readLayers(args, layers, seen, undefined, stranded);
  const found = args.filter((arg) => {
    const { set, layer } = state.get(arg.id) ?? {};
    if (!set || layer === 'argv') return false;
    const alone = readLayers(args, { ...layers, argv: [], ...(layer === 'config' && { env: [] }) }, new Set());
    return args.some((other) => needs(arg, other) && alone.get(other.id)?.set && !state.get(other.id)?.set);
  });
  if (found.length === 0) return state;
  seen.add('stranded');
  return readWithoutStranded(args, layers, seen, [...stranded, ...found]);
}

/** Where the line first gives an argument that ends up set. A subset counts as typed after its parent, even if it loses. */
function placeOnLine(arg, args, state, line) {
  if (!state.get(arg.id)?.set) return 'z';
  const typed = line.flatMap(({ id, text }, index) => (id === arg.id ? [{ text, place: letter(index) }] : []));
  const implied = args.flatMap((parent) =>
    parent.subsets.flatMap(({ arg: id, value }, index) =>
      id === arg.id && !isOff(arg, { text: value }) ? placeOnLine(parent, args, state, line) + letter(index) : [],
    ),
  );
  return [...standing(arg, typed).map(({ place }) => place), ...implied, 'z'].sort()[0];
}

function relationsHold(arg, args, state, below, line) {
  const isSet = (id) => state.get(id)?.set ?? false;
  const applies = (when) => when === 'always' || isSet(arg.id) === (when !== 'unset');
  // The lower layers all stand before the first word, in no order among themselves.
  const place = (id) =>
    state.get(id).layer === 'argv'
      ? placeOnLine(
          args.find((one) => one.id === id),
          args,
          state,
          line,
        )
      : '';
  const met = ({ arg: id, when }) =>
    isSet(id) && (when !== 'parse' || below.get(id)?.set || place(id) <= place(arg.id));
  const has = (id, texts) => {
    const value = finalValue(
      args.find((one) => one.id === id),
      state.get(id)?.occurrences ?? [],
    );
    return texts.includes(String(value));
  };
  const binds = (one) => applies(one.when) && (!one.ifValue || has(arg.id, one.ifValue));
  return (
    (!arg.required || isSet(arg.id) || args.some((other) => isSet(other.id) && conflict(arg, other))) &&
    arg.dependsOn.every((one) => !binds(one) || (one.hasValue ? has(one.arg, one.hasValue) : met(one))) &&
    arg.conflictsWith.every((one) => !binds(one) || !(one.hasValue ? has(one.arg, one.hasValue) : isSet(one.arg)))
  );
}

const RULES = {
  exactlyOneOf: (set) => set === 1,
  atMostOneOf: (set) => set <= 1,
  atLeastOneOf: (set) => set >= 1,
  allOrNoneOf: (set, all) => set === 0 || set === all,
};

function tagsHold(arg, args, state) {
  return Object.entries(RULES).every(([rule, holds]) => {
    if (arg[rule] === undefined) return true;
    const members = args.filter((other) => other[rule] === arg[rule]);
    return holds(members.filter(({ id }) => state.get(id)?.set).length, members.length);
  });
}

/**
 * Whether `{ argv, env, config }` is accepted, and each argument's value, state and kind of source. `seen` names the
 * rules that came into play, so that a test can tell whether its inputs reach them.
 */
export function predict(args, layers) {
  const seen = new Set();
  const state = readWithoutStranded(args, layers, seen);
  // What the lower layers set before the first word, even where the line then gives another value.
  const below = readLayers(args, { ...layers, argv: [] }, new Set(), state);
  const results = {};
  let ok = true;
  for (const arg of args) {
    const { occurrences = [], set = false, source = 'default' } = state.get(arg.id) ?? {};
    if (source === 'subset') seen.add('subset');
    if (arg.kind === 'option' && occurrences.some((one) => isOff(arg, one))) seen.add('negated');
    if (set && [...arg.dependsOn, ...arg.conflictsWith].some(isOnValues)) seen.add('onValues');
    if (
      !isWellWritten(arg, occurrences) ||
      !relationsHold(arg, args, state, below, layers.argv) ||
      !tagsHold(arg, args, state)
    )
      ok = false;
    results[arg.id] = { value: finalValue(arg, occurrences), set, source };
  }
  return { ok, results, seen };
}
