// Has V8 compile at once the functions that a usual start runs. It would otherwise scan each of them, and parse it again
// at its first call. Node's compile cache also keeps only what was compiled at once.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { runSample } from './sandbox.mjs';

const DECORATED = { file: 'decorated.sample.ts', line: '-v --tls --cert a.pem push --mode=fast one two' };

/** Each sample, and the bundles whose functions it chooses. A program without extensions should not pay for their needs. */
const SAMPLES = [
  { ...DECORATED, chooses: ['index'] },
  { ...DECORATED, experimentalDecorators: true, chooses: ['index'] },
  { file: 'configured.sample.ts', line: '--port 81 one two', chooses: ['config', 'completion', 'main'] },
];

/** @param {ts.Node} node */
const placeOf = (node) => `${node.getSourceFile().fileName}:${node.pos}`;

/**
 * The text of a node, in which `change` may rewrite each part, innermost first.
 * @param {ts.Node} node
 * @param {(text: string, part: ts.Node) => string} change
 * @returns {string}
 */
function rewritten(node, change) {
  const parts = node.getChildren().map((child) => rewritten(child, change));
  const text = parts.length ? parts.join('') : node.getFullText();
  const start = node.getLeadingTriviaWidth();
  return text.slice(0, start) + change(text.slice(start), node);
}

/**
 * Makes each function's body first call `ran` with the function's place.
 * @param {ts.SourceFile} file
 */
const withProbes = (file) =>
  rewritten(file, (text, part) => {
    if (!part.parent || !ts.isFunctionLike(part.parent) || Object(part.parent).body !== part) return text;
    const probe = `ran('${placeOf(part.parent)}')`;
    return ts.isBlock(part) ? `{${probe};${text.slice(1)}` : `(${probe},${text})`;
  });

/**
 * Puts the functions that ran in parentheses, which is V8's hint. Methods and inner declarations cannot take it.
 * @param {ts.SourceFile} file
 * @param {Set<string>} started
 */
function withHints(file, started) {
  let variables = '';
  const code = rewritten(file, (text, part) => {
    if (!ts.isFunctionLike(part) || !started.has(placeOf(part))) return text;
    if (ts.isArrowFunction(part) || ts.isFunctionExpression(part)) return `(${text})`;
    if (!ts.isFunctionDeclaration(part) || part.parent !== file) return text;
    variables += `var ${part.name?.text}=(${text});\n`;
    return '';
  });
  // A variable is not hoisted as a declaration is, so these go first.
  return code.replace(/^("use strict";)?/, (directive) => directive + variables);
}

/**
 * Rewrites the bundles of one format in place.
 * @param {string} dist
 * @param {'mjs' | 'cjs'} extension
 */
export async function compileStartAtOnce(dist, extension) {
  const pathOf = (/** @type {string} */ name) => join(dist, `${name}.${extension}`);
  const names = [...new Set(SAMPLES.flatMap(({ chooses }) => chooses))];
  const files = names.map((name) =>
    ts.createSourceFile(name, readFileSync(pathOf(name), 'utf8'), ts.ScriptTarget.Latest, true, ts.ScriptKind.JS),
  );
  const probed = new Map(files.map((file) => [`argloom/${file.fileName}`.replace('/index', ''), withProbes(file)]));
  const started = new Set();
  for (const { chooses, ...sample } of SAMPLES) {
    /** @param {string} place */
    const ran = (place) => chooses.some((name) => place.startsWith(`${name}:`)) && started.add(place);
    await runSample(sample, probed, { ran });
  }
  for (const file of files) writeFileSync(pathOf(file.fileName), withHints(file, started));
}
