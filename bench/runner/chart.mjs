import { decimal } from './table.mjs';

const WIDTH = 860;
const MARGIN = 20;
const ROW = 20;
const PLOT = { left: 330, right: 790, top: 60 };
/** The chart brings its own background, so it reads the same on a light page and a dark one. */
const COLORS = {
  back: '#161b22',
  grid: '#30363d',
  text: '#e6edf3',
  faint: '#9da7b3',
  ours: '#3fb950',
  peer: '#6e7f96',
};
/** The timer counts in steps of 0.005 ms. */
const LEAST_MILLISECONDS = 0.01;

const escape = (content) => content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const text = (x, y, content, color, more = '') =>
  `<text x="${x}" y="${y}" fill="${color}"${more}>${escape(content)}</text>`;

/** Whole powers of ten, and where a time falls among them. */
function logScale(times) {
  const logOf = (time) => Math.log10(Math.max(time, LEAST_MILLISECONDS));
  const first = Math.floor(Math.min(...times.map(logOf)));
  const last = Math.floor(Math.max(...times.map(logOf))) + 1;
  return {
    ticks: Array.from({ length: last - first + 1 }, (_, i) => Number(`1e${first + i}`)),
    xOf: (time) => Math.round(PLOT.left + ((logOf(time) - first) / (last - first)) * (PLOT.right - PLOT.left)),
  };
}

function bar({ contender, main }, y, xOf) {
  const width = Math.max(xOf(main.median) - PLOT.left, 2);
  const color = contender.peer ? COLORS.faint : COLORS.text;
  return [
    text(PLOT.left - 10, y, contender.label, color, ' text-anchor="end"'),
    `<rect x="${PLOT.left}" y="${y - 11}" width="${width}" height="14" rx="2" fill="${contender.peer ? COLORS.peer : COLORS.ours}"/>`,
    `<path d="M${xOf(main.low)} ${y - 4}H${xOf(main.high)}" stroke="${COLORS.text}" stroke-width="1.5"/>`,
    text(xOf(main.high) + 8, y, decimal(main.median), color),
  ];
}

/** An SVG of each contender's main-thread time in each case: a bar to the median, and a line between the quartiles. */
export function drawChart(title, runs) {
  const { ticks, xOf } = logScale(runs.flatMap(({ results }) => results.flatMap(({ main }) => [main.low, main.high])));
  const rows = [];
  let y = PLOT.top - 10;
  for (const { scene, results } of runs) {
    rows.push(text(MARGIN, (y += ROW + 10), scene.name, COLORS.text, ' font-weight="bold"'));
    for (const result of results) rows.push(...bar(result, (y += ROW), xOf));
  }
  const bottom = y + 12;
  const height = bottom + 34;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="system-ui, sans-serif" font-size="13">`,
    `<rect width="${WIDTH}" height="${height}" rx="8" fill="${COLORS.back}"/>`,
    text(MARGIN, 30, title, COLORS.text, ' font-size="16" font-weight="bold"'),
    text(
      MARGIN,
      49,
      'Main-thread milliseconds per step on a log scale: median and quartiles. Shorter is faster.',
      COLORS.faint,
    ),
    ...ticks.flatMap((tick) => [
      `<path d="M${xOf(tick)} ${PLOT.top + 26}V${bottom}" stroke="${COLORS.grid}"/>`,
      text(xOf(tick), bottom + 17, String(tick), COLORS.faint, ' text-anchor="middle"'),
    ]),
    ...rows,
    '</svg>\n',
  ].join('\n');
}
