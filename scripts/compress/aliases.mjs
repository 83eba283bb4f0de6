// Gives a variable to each constant that is spelled out often, so that `e.declaration` can become `e[d]`.
import ts from 'typescript';

const { factory } = ts;

/**
 * One place that spells out a constant.
 * @typedef {object} Use
 * @property {string} constant Its code.
 * @property {number} saving The bytes that a variable would save here.
 * @property {(alias: ts.Identifier) => ts.Node} rewrite
 */

/** How long a variable's name is once it is minified. */
const NAME = 2;

/** The built-ins that need no `this`. A program may replace `JSON.stringify` or add to `Reflect`, so those are looked up each time. */
const BUILT_IN =
  /^((Object|Math|Number)(\.\w+)?|Reflect\.(define|delete)Property|Array\.isArray|String|Boolean|Function\.prototype)$/;

/** @param {ts.Node} node */
const isName = (node) => {
  const { name, propertyName } = /** @type {Partial<ts.BindingElement>} */ (node.parent);
  return node === name || node === propertyName;
};

/** Whether a node is the key in `{ key: value }`, of an object or of a pattern. */
const isKey = (/** @type {ts.Node} */ node) =>
  (ts.isPropertyAssignment(node.parent) && node === node.parent.name) ||
  (ts.isBindingElement(node.parent) && node === node.parent.propertyName);

/**
 * The code of a node that always has the same value.
 * @param {ts.Node} node
 */
function constantOf(node) {
  if (isName(node)) return undefined;
  if (ts.isStringLiteral(node)) return JSON.stringify(node.text);
  if (ts.isVoidExpression(node)) return ts.isNumericLiteral(node.expression) ? 'void 0' : undefined;
  const isReference = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
  return isReference && BUILT_IN.test(node.getText()) ? node.getText() : undefined;
}

/**
 * @param {ts.Node} node
 * @param {(node: ts.Expression) => ts.Expression} rewritten Gives the aliases to what is inside the node.
 * @returns {Use | undefined}
 */
function useAt(node, rewritten) {
  const constant = constantOf(node);
  if (constant) return { constant, saving: constant.length - NAME, rewrite: (alias) => alias };
  if (ts.isIdentifier(node) && isKey(node) && node.text !== '__proto__') {
    const saving = node.text.length - '[]'.length - NAME;
    return { constant: JSON.stringify(node.text), saving, rewrite: factory.createComputedPropertyName };
  }
  if (!ts.isPropertyAccessExpression(node) || !ts.isIdentifier(node.name)) return undefined;
  const { expression, questionDotToken, name } = node;
  return {
    constant: JSON.stringify(name.text),
    saving: name.text.length + (questionDotToken ? 0 : '.'.length) - '[]'.length - NAME,
    rewrite(alias) {
      // A stack trace points at the name.
      ts.setSourceMapRange(alias, name);
      return ts.isOptionalChain(node)
        ? factory.createElementAccessChain(rewritten(expression), questionDotToken, alias)
        : factory.createElementAccessExpression(rewritten(expression), alias);
    },
  };
}

/**
 * Gives aliases to the constants inside some functions of a minified file.
 * @param {ts.SourceFile} file
 * @param {ts.Node[]} functions
 * @returns {{ declarations: string, file: ts.SourceFile }} The declarations have to be put before the file.
 */
export function withAliases(file, functions) {
  /** @type {Map<string, Map<ts.Node, Use>>} */
  const usesOf = new Map();
  /** @type {Map<ts.Node, () => ts.Node>} */
  const rewrites = new Map();

  /** @type {<T extends ts.Node>(node: T) => T} */
  const rewritten = (node) => {
    const replacement = /** @type {typeof node | undefined} */ (rewrites.get(node)?.());
    return replacement ? ts.setSourceMapRange(replacement, node) : ts.visitEachChild(node, rewritten, undefined);
  };
  /** @param {ts.Node} node */
  const collect = (node) => {
    const use = useAt(node, rewritten);
    if (use && use.saving > 0) usesOf.set(use.constant, (usesOf.get(use.constant) ?? new Map()).set(node, use));
    if (!constantOf(node)) ts.forEachChild(node, collect);
  };
  functions.forEach(collect);

  /** @type {string[]} */
  const declarations = [];
  for (const [constant, uses] of usesOf) {
    const saving = [...uses.values()].reduce((sum, use) => sum + use.saving, 0);
    const cost = NAME + `=${constant},`.length;
    if (saving <= cost) continue;
    const name = `alias${declarations.length}`;
    declarations.push(`var ${name}=${constant};`);
    for (const [node, { rewrite }] of uses) rewrites.set(node, () => rewrite(factory.createIdentifier(name)));
  }
  return { declarations: declarations.join(''), file: rewritten(file) };
}
