/** Draws docs/images/benchmarks.svg from the tables in docs/benchmarks, so that the two cannot disagree. */
import { readFileSync, writeFileSync } from 'node:fs';

interface Panel {
  readonly title: string;
  readonly page: string;
  readonly table: string;
  readonly column: string;
  readonly ticks: readonly number[];
}

const PANELS: readonly Panel[] = [
  {
    title: 'Keywords.findAll, first run, against the fastest npm peer',
    page: 'keywords',
    table: 'Times faster than the fastest npm peer at each measure',
    column: 'first findAll',
    ticks: [0.1, 1, 10, 100],
  },
  {
    title: "match on long texts, in use, against V8's RegExp",
    page: 'regex',
    table: 'Long texts',
    column: 'in use',
    ticks: [0.1, 1, 10, 100],
  },
  {
    title: "Short strings, in use, against V8's RegExp",
    page: 'regex',
    table: 'Short strings',
    column: 'in use',
    ticks: [0.1, 1, 10, 100],
  },
];

const WIDTH = 720;
const PLOT_LEFT = 150;
const PLOT_WIDTH = 480;
const ROW = 17;
const HEADING = 52;

function readRatios({ page, table, column }: Panel): [string, number][] {
  const below = readFileSync(`docs/benchmarks/${page}.md`, 'utf8').split(`<!-- table: ${table} -->`)[1];
  const [header = [], , ...rows] = (below?.match(/(?:^\|.*\n)+/m)?.[0] ?? '')
    .trim()
    .split('\n')
    .map((line) => line.split('|').map((cell) => cell.trim()));
  const place = header.indexOf(column);
  if (place < 0)
    throw new Error(`docs/benchmarks/${page}.md has no table "${table}" with a column "${column}"`);
  return rows.map((row) => [row[1].replace(/[*`]/g, ''), parseFloat(row[place].replace(/[*,]/g, ''))]);
}

function drawPanel(panel: Panel, rows: readonly [string, number][], top: number): string[] {
  const least = panel.ticks[0];
  const most = Math.max(panel.ticks.at(-1)!, ...rows.map(([, ratio]) => ratio));
  const x = (ratio: number): number =>
    Math.round(PLOT_LEFT + (PLOT_WIDTH * Math.log(ratio / least)) / Math.log(most / least));
  const first = top + HEADING;
  return [
    `<text x="12" y="${top + 22}" font-size="15" font-weight="bold">${panel.title}</text>`,
    ...panel.ticks.flatMap((tick) => [
      `<path d="M${x(tick)} ${first - 4}v${rows.length * ROW + 4}" stroke="${tick === 1 ? '#555' : '#ddd'}"/>`,
      `<text x="${x(tick)}" y="${first - 9}" text-anchor="middle" fill="#555">${tick}x</text>`,
    ]),
    ...rows.flatMap(([name, ratio], i) => {
      const [left, right] = [x(1), x(ratio)].sort((a, b) => a - b);
      const y = first + i * ROW;
      const fill = name.includes('mean') ? '#1b1f3b' : ratio < 1 ? '#c25400' : '#3451d1';
      return [
        `<text x="${PLOT_LEFT - 8}" y="${y + 11}" text-anchor="end">${name}</text>`,
        `<rect x="${left}" y="${y + 1}" width="${right - left}" height="${ROW - 4}" fill="${fill}"/>`,
        `<text x="${right + 5}" y="${y + 11}">${ratio}x</text>`,
      ];
    }),
  ];
}

const shapes: string[] = [];
let height = 0;
for (const panel of PANELS) {
  const rows = readRatios(panel);
  shapes.push(...drawPanel(panel, rows, height));
  height += HEADING + (rows.length + 1) * ROW;
}
writeFileSync(
  'docs/images/benchmarks.svg',
  [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="sans-serif" font-size="12">`,
    `<rect width="${WIDTH}" height="${height}" fill="#fff"/>`,
    ...shapes,
    '</svg>\n',
  ].join('\n'),
);
