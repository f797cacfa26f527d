import type { Stats } from '../react/stage.js';
import { create, createSvg, setAttribute, setText, type View } from './dom.js';
import { Facts } from './facts.js';
import { formatNumber } from './format.js';

/** How many updates are remembered. */
const HISTORY = 120;

function formatBytes(bytes: number): string {
  return bytes < 2 ** 20 ? `${formatNumber(bytes / 2 ** 10, 1)} KB` : `${formatNumber(bytes / 2 ** 20, 1)} MB`;
}

/** The recent values of one figure. */
class Chart implements View {
  readonly element: HTMLElement;
  private readonly values: number[] = [];
  private readonly last = create('b');
  private readonly summary = create('small');
  private readonly area = createSvg('path', {});

  constructor(
    title: string,
    private readonly unit = '',
  ) {
    const box = { viewBox: `0 -1 ${HISTORY} 1`, preserveAspectRatio: 'none', 'aria-hidden': 'true' };
    const heading = create('div', {}, create('span', {}, title), this.summary, this.last);
    this.element = create(
      'section',
      { class: 'chart', 'aria-label': title },
      heading,
      createSvg('svg', box, this.area),
    );
  }

  get mean(): number {
    return this.values.reduce((sum, value) => sum + value, 0) / (this.values.length || 1);
  }

  add(value: number): void {
    if (this.values.push(value) > HISTORY) this.values.shift();
  }

  refresh(): void {
    const { values, unit } = this;
    const most = Math.max(0, ...values);
    setText(this.last, formatNumber(values.at(-1) ?? 0, 1) + unit);
    setText(this.summary, `mean ${formatNumber(this.mean)}, most ${formatNumber(most, 1)}`);
    const steps = values.map((value) => `V${(-value / (most * 1.15 || 1)).toFixed(3)}h1`);
    setAttribute(this.area, 'd', `M${HISTORY - values.length} 0${steps.join('')}V0Z`);
  }
}

/** Charts of the last updates. Each one is recorded, so that a single slow frame is not missed. */
export class FramesView implements View {
  private readonly charts = {
    interval: new Chart('Frame time', ' ms'),
    time: new Chart('HUD update', ' ms'),
    drawCalls: new Chart('Draw calls'),
    layouts: new Chart('Layouts'),
    repacks: new Chart('Repacks'),
  };
  private readonly totals = new Facts('Last update');
  readonly element = create(
    'div',
    { class: 'details frames' },
    ...Object.values(this.charts).map(({ element }) => element),
    this.totals.element,
  );
  private lastUpdate: number | null = null;

  constructor(private readonly stats: Readonly<Stats>) {}

  /** The means, in one line. */
  get summary(): string[] {
    const { interval, time, drawCalls, layouts, repacks } = this.charts;
    return [
      `${interval.mean > 0 ? Math.round(1000 / interval.mean) : '–'} fps`,
      `HUD ${time.mean.toFixed(2)} ms`,
      `draws ${formatNumber(drawCalls.mean, 1)}`,
      `layouts ${formatNumber(layouts.mean, 1)}`,
      `repacks ${formatNumber(repacks.mean, 1)}`,
    ];
  }

  record(): void {
    const { charts, stats } = this;
    const now = performance.now();
    if (this.lastUpdate !== null) charts.interval.add(now - this.lastUpdate);
    this.lastUpdate = now;
    charts.time.add(stats.time * 1000);
    for (const name of ['drawCalls', 'layouts', 'repacks'] as const) charts[name].add(stats[name]);
  }

  /** The time that a page spends hidden is no frame. */
  skipGap(): void {
    this.lastUpdate = null;
  }

  refresh(): void {
    const { stats } = this;
    for (const chart of Object.values(this.charts)) chart.refresh();
    const counts = ['elements', 'quads', 'measures', 'animations', 'images'] as const;
    this.totals.show([
      ...counts.map((name) => [name, String(stats[name])] as const),
      ['uploaded', formatBytes(stats.uploadedBytes)],
      ['glyph atlas', formatBytes(stats.atlasBytes)],
    ]);
  }
}
