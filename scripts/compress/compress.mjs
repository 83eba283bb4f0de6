// Makes the main entry smaller than esbuild can. Each step takes and gives an ES module that holds its source map.
import { decodedMappings, encodedMappings, TraceMap, traceSegment } from '@jridgewell/trace-mapping';
import ts from 'typescript';
import { minify } from 'uglify-js';
import { withAliases } from './aliases.mjs';
import { functionsOfPlainStart } from './plain-start.mjs';

const MAP_COMMENT = '\n//# sourceMappingURL=data:application/json;charset=utf-8;base64,';

/**
 * Turns a bundle's closing list of exports into one object, in which Node can find the names. esbuild would add a getter
 * for each, and a second list.
 * @param {string} code
 */
export const asCommonJs = (code) =>
  code.replace(/export ?\{([^}]+)\}/, (_, /** @type {string} */ list) => {
    const members = list.replace(/([\w$]+) as (\w+)/g, '$2:$1');
    return `module.exports={${members}};Object.defineProperty(module.exports,"__esModule",{value:true})`;
  });

/**
 * @param {string} text
 * @param {import('uglify-js').CompressOptions} options
 */
function uglify(text, options) {
  const { code, error } = minify(text, {
    module: true,
    // Reading a watched field has an effect, and `+` would ask a value for its `valueOf` where a template does not.
    compress: { pure_getters: false, templates: false, hoist_funs: true, keep_fargs: false, ...options },
    sourceMap: { content: 'inline', url: 'inline', includeSources: true },
  });
  if (error) throw error;
  return code;
}

/**
 * The functions of a file that are in no other function.
 * @param {ts.Node} node
 * @returns {ts.Node[]}
 */
const outerFunctions = (node) => (ts.isFunctionLike(node) ? [node] : node.getChildren().flatMap(outerFunctions));

/**
 * Joins the map of a step to that of the steps before it.
 * @param {TraceMap} later
 * @param {TraceMap} earlier
 * @returns {import('@jridgewell/trace-mapping').SourceMapSegment[][]}
 */
const traced = (later, earlier) =>
  decodedMappings(later).map((segments) =>
    segments.flatMap(([column, , line = 0, oldColumn = 0]) => {
      const origin = traceSegment(earlier, line, oldColumn)?.slice(1);
      return origin ? [/** @type {[number, number, number, number]} */ ([column, ...origin])] : [];
    }),
  );

/**
 * Shortens with aliases the functions that a plain start does not run. In the others, they would slow the loops
 * of a parse by a tenth. Code outside functions gets none either, as a program's bundler has to see that it has no effects.
 * @param {string} text
 */
async function shortenColdCode(text) {
  const [code = '', encoded = ''] = text.split(MAP_COMMENT);
  const started = await functionsOfPlainStart(asCommonJs(code));
  const isStarted = (/** @type {ts.Node} */ node) => started.has(node.end);
  let aliases = '';
  /** @param {ts.SourceFile} original */
  const shorten = (original) => {
    const { declarations, file } = withAliases(
      original,
      outerFunctions(original).filter((one) => !isStarted(one)),
    );
    aliases = declarations;
    return file;
  };
  const { outputText, sourceMapText = '' } = ts.transpileModule(code, {
    fileName: 'index.js',
    compilerOptions: { target: ts.ScriptTarget.ESNext, module: ts.ModuleKind.ESNext, sourceMap: true },
    transformers: { before: [() => shorten] },
  });
  const map = JSON.parse(Buffer.from(encoded, 'base64').toString());
  const lines = [[], ...traced(new TraceMap(sourceMapText), new TraceMap(map))];
  const mappings = encodedMappings(new TraceMap({ ...map, mappings: lines }));
  const shortened = outputText.replace(/\/\/# sourceMappingURL=\S+\s*$/, '');
  return `${aliases}\n${shortened}${MAP_COMMENT}${Buffer.from(JSON.stringify({ ...map, mappings })).toString('base64')}`;
}

/**
 * UglifyJS inlines functions, which esbuild does not. The result is for esbuild to minify.
 * @param {string} text
 */
export function compress(text) {
  // Variables are merged only inside functions. At the top, that would keep a program's bundler from dropping unused code.
  // Moving whole functions into their callers would save another kilobyte, but makes a start 7% slower.
  // Arrows in place of function declarations would save three, but V8 parses those in full, which makes it 11% slower.
  const inlined = uglify(text, { passes: 3, merge_vars: false, reduce_funcs: false });
  return shortenColdCode(uglify(inlined, { passes: 2, toplevel: false }));
}
