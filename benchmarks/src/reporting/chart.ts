import { type Contender, PEERS } from '../contenders/index.ts';
import type { Measured } from './tables.ts';

const [WIDTH, LEFT, RIGHT, TOP, ROW] = [760, 240, 735, 64, 22];
const TICKS = [0.125, 0.25, 0.5, 1, 2, 4, 8, 16];

/** Okabe and Ito's colours, which colour-blind readers can tell apart. */
const COLOURS: Readonly<Record<Contender, string>> = {
  Larder: '#0072b2',
  bare: '#444',
  Flystorage: '#e69f00',
  Flydrive: '#009e73',
  'files-sdk': '#cc79a7',
  OpenDAL: '#d55e00',
  'no-SDK': '#0072b2',
  rclone: '#56b4e9',
  write: '#f0e442',
};

/** On a scale of doublings. What lies beyond it is drawn at its edge. */
function xOf(ratio: number): number {
  const share = Math.min(Math.max((Math.log2(ratio) + 3) / (TICKS.length - 1), 0), 1);
  return Math.round(LEFT + share * (RIGHT - LEFT));
}

function mark(contender: Contender, x: number, y: number): string {
  const colour = COLOURS[contender];
  return contender === 'Larder'
    ? `<circle cx="${x}" cy="${y}" r="6" fill="${colour}"/>`
    : `<circle cx="${x}" cy="${y}" r="4" fill="none" stroke="${colour}" stroke-width="2"/>`;
}

/** A row of dots for each job that the bare platform can do: each library's time, as a multiple of that one's. */
export function drawChart(measured: readonly Measured[]): string {
  const libraries: readonly Contender[] = ['Larder', ...PEERS];
  const rows = measured.filter(([, { scores }]) => scores.bare);
  const bottom = TOP + rows.length * ROW;
  const legend = libraries.map((name, index) => {
    const x = LEFT + index * 100;
    return `${mark(name, x, 18)}<text x="${x + 11}" y="22">${name}</text>`;
  });
  const grid = TICKS.map(
    (tick) =>
      `<path d="M${xOf(tick)} ${TOP - 8}V${bottom}" stroke="${tick === 1 ? COLOURS.bare : '#ddd'}"/>` +
      `<text x="${xOf(tick)}" y="${TOP - 14}" text-anchor="middle">${tick === 1 ? 'bare' : `${tick} ×`}</text>`,
  );
  const dots = rows.map(([job, { scores }], index) => {
    const y = TOP + index * ROW + ROW / 2;
    const marks = libraries.map((name) => {
      const score = scores[name];
      return score && scores.bare ? mark(name, xOf(score.ms / scores.bare.ms), y) : '';
    });
    return `<text x="12" y="${y + 4}">${job.title}</text><path d="M${LEFT} ${y}H${RIGHT}" stroke="#eee"/>${marks.join('')}`;
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 12}" font-family="sans-serif" font-size="12">`,
    '<title>Time as a multiple of the bare platform’s</title>',
    '<rect width="100%" height="100%" rx="8" fill="#fff"/>',
    '<text x="12" y="22" font-weight="bold">Time; further left is faster</text>',
    ...legend,
    ...grid,
    ...dots,
    '</svg>\n',
  ].join('\n');
}
