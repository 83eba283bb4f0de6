// Draws the README's picture from what an example prints in colour, into docs/help.svg or the file that is named.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './workspace.mjs';

const COLUMNS = 104;
const [CELL_WIDTH, LINE_HEIGHT, MARGIN] = [7.8, 18, 18];

/** @type {Record<string, string>} The class that each colour code gives. */
const CLASSES = { 1: 'bold', 4: 'underline', 31: 'red', 32: 'green', 33: 'yellow', 36: 'cyan' };

const STYLE = `
text { font: 13px ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace; fill: #c3c9d4; white-space: pre }
.bold { font-weight: bold; fill: #ffffff }
.underline { text-decoration: underline }
.red { fill: #ff7b72 }
.green { fill: #7ee787 }
.yellow { fill: #f2cc60 }
.cyan { fill: #79c0ff }
`;

/**
 * The lines on the screen after typing a command.
 * @param {string[]} words
 * @param {number} expectedStatus
 */
function screenOf(words, expectedStatus) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', 'tsx', 'src/main.ts', ...words], {
    cwd: join(root, 'examples/wordfreq'),
    env: {
      ...process.env,
      FORCE_COLOR: '1',
      NO_COLOR: undefined,
      NODE_DISABLE_COLORS: undefined,
      COLUMNS: `${COLUMNS}`,
    },
    encoding: 'utf8',
  });
  if (status !== expectedStatus) throw new Error(`wordfreq ${words.join(' ')} exited with ${status}:\n${stderr}`);
  return `\x1b[36m$ wordfreq ${words.join(' ')}\x1b[0m\n${stdout}${stderr}`.trimEnd().split('\n');
}

/** @param {string} text */
const escapeXml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** @param {string} code */
function classOf(code) {
  if (!CLASSES[code]) throw new Error(`the picture has no class for the colour code ${code}`);
  return CLASSES[code];
}

/**
 * argloom ends each colour on the line where it began, so a line can be drawn by itself.
 * @param {string} line
 * @param {number} row
 */
function draw(line, row) {
  const [plain = '', ...painted] = line.split('\x1b[');
  const spans = painted.map((piece) => {
    const end = piece.indexOf('m');
    const [codes, text] = [piece.slice(0, end), escapeXml(piece.slice(end + 1))];
    return codes === '0' ? text : `<tspan class="${codes.split(';').map(classOf).join(' ')}">${text}</tspan>`;
  });
  const y = MARGIN + (row + 0.75) * LINE_HEIGHT;
  return line && `<text x="${MARGIN}" y="${y}">${escapeXml(plain)}${spans.join('')}</text>\n`;
}

const lines = [...screenOf(['--help'], 0), '', ...screenOf(['--keywrods', '--format', 'jsno'], 2)];
const width = Math.ceil(COLUMNS * CELL_WIDTH) + 2 * MARGIN;
const height = lines.length * LINE_HEIGHT + 2 * MARGIN;

writeFileSync(
  process.argv[2] ?? join(root, 'docs/help.svg'),
  `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" xml:space="preserve">
<title>The help of wordfreq, and its answer to two typing mistakes</title>
<style>${STYLE}</style>
<rect width="100%" height="100%" rx="8" fill="#161b22"/>
${lines.map(draw).join('')}</svg>
`,
);
