import { createRef } from 'react';
import type { HudElement, Style } from 'hudframe';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { page } from 'vitest/browser';
import { FAMILY, loadSampleFonts, SAMPLES, type Sample } from '../../stories/text/scripts.js';
import { mount } from '../game.js';
import { Shot } from '../shot.js';
import { blockOf } from '../text/lines.js';

const PUNCTUATION: Sample[] = [
  {
    name: 'ASCII punctuation',
    dir: 'ltr',
    text: 'Get +15% crit/haste (2-3 turns), -20 HP; see http://example.com/a?b=1&c=2... Ready ? Go ! "Yes"/"no" [x]{y} $4.50, 10:45, 3x3, a_b|c well--then re-roll #1 Donaudampfschifffahrtsgesellschaft',
  },
  {
    name: 'French',
    dir: 'ltr',
    text: 'Il dit : « Prends l’épée ! » Vraiment ? Oui… c’est-à-dire 12,5 % de l’or—ou rien.',
  },
  { name: 'Brackets', dir: 'ltr', text: '他说：「（真的吗？）」她答：『是的。』《传说》、《史诗》……共3件（50%）。' },
];

beforeAll(async () => {
  await loadSampleFonts();
  await document.fonts.load(`16px ${FAMILY}`, PUNCTUATION.map(({ text }) => text).join(''));
});

function paragraphIn(parent: HTMLElement, { text, dir }: Sample, css: string) {
  const element = Object.assign(document.createElement('div'), { textContent: text, dir });
  element.style.cssText = `white-space: pre-wrap; overflow-wrap: break-word; font-family: ${FAMILY}; ${css}`;
  onTestFinished(() => element.remove());
  return parent.appendChild(element);
}

/** Where each line starts, and its width without the spaces that hang at its end. */
function domLines(element: HTMLElement, lineHeight: number) {
  const node = element.firstChild as Text;
  const range = document.createRange();
  const rectOf = (start: number, end: number) => {
    range.setStart(node, start);
    range.setEnd(node, end);
    return range.getBoundingClientRect();
  };
  const { top } = element.getBoundingClientRect();
  const starts: number[] = [];
  for (const { index, segment } of new Intl.Segmenter().segment(node.data)) {
    if (segment !== ' ')
      starts[Math.floor((rectOf(index, index + segment.length).bottom - 4 - top) / lineHeight)] ??= index;
  }
  return starts.map((start, i) => {
    const text = node.data.slice(start, starts[i + 1]).trimEnd();
    return { start, width: rectOf(start, start + text.length).width };
  });
}

test('paragraphs in ten scripts break where the DOM breaks them, into lines of the same width', async ({
  annotate,
}) => {
  const { render } = await mount(null, { root: { onWarning: () => {} } });
  const ref = createRef<HudElement>();
  const report = [...SAMPLES, ...PUNCTUATION].map((sample) => {
    const dom = paragraphIn(document.body, sample, 'line-height: 40px');
    const row = { name: sample.name, breaks: 0, same: 0, worst: 0 };
    for (let width = 60; width <= 600; width += 9) {
      const fontSize = [13, 16, 20][((width - 60) / 9) % 3];
      Object.assign(dom.style, { width: `${width}px`, fontSize: `${fontSize}px` });
      render(
        <text ref={ref} dir={sample.dir} style={{ size: [width, 0], textWrap: true, fontFamily: FAMILY, fontSize }}>
          {sample.text}
        </text>,
      );
      const [theirs, ours] = [domLines(dom, 40), blockOf(ref.current!).lines!];
      row.breaks += Math.max(theirs.length, ours.length) - 1;
      theirs.forEach((line, i) => {
        const at = ours.findIndex(({ start }) => start === line.start);
        if (at > 0) row.same++;
        const isSameLine = at >= 0 && ours[at + 1]?.start === theirs[i + 1]?.start;
        if (isSameLine) row.worst = Math.max(row.worst, Math.abs(ours[at].width - line.width));
      });
    }
    return row;
  });
  await annotate(
    report.map(({ name, same, breaks, worst }) => `${name} ${same}/${breaks} ${worst.toFixed(2)}`).join(', '),
  );
  expect(report.filter(({ breaks, same, worst }) => same < 0.98 * breaks || worst > 1)).toEqual([]);
});

/** How much of the light in a cell is in a different pixel, from 0 to 1, and how much there is beside the DOM's. */
function compare(ours: Shot, theirs: Shot, [left, top, width, height]: number[]) {
  let [ourLight, theirLight, moved] = [0, 0, 0];
  for (let y = top; y < top + height; y++) {
    for (let x = left; x < left + width; x++) {
      for (let i = (y * ours.image.width + x) * 4; i % 4 < 3; i++) {
        ourLight += ours.image.data[i];
        theirLight += theirs.image.data[i];
        moved += Math.abs(ours.image.data[i] - theirs.image.data[i]);
      }
    }
  }
  return { moved: moved / (ourLight + theirLight), weight: ourLight / theirLight };
}

async function screenshotOf(element: HTMLElement) {
  const image = new Image();
  image.src = `data:image/png;base64,${await page.screenshot({ element, save: false })}`;
  await image.decode();
  return Shot.of(image);
}

const RATIOS = devicePixelRatio === 1 ? [1, 1.5, 2] : [devicePixelRatio];

test.for(RATIOS)('every script has the pixels that the DOM gives it at ratio %d', async (ratio, { annotate }) => {
  const [width, height] = [300, 120];
  const cornerOf = (i: number) => [(i % 2) * width, Math.floor(i / 2) * height] as const;
  const { frame, render } = await mount(null, {
    width: 2 * width,
    height: 3 * height,
    resolution: ratio,
    root: { onWarning: () => {} },
  });
  const sheet = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => sheet.remove());
  // Chromium applies a device ratio as a zoom.
  sheet.style.cssText = `position: fixed; inset: 0; width: ${2 * width}px; height: ${3 * height}px;
    zoom: ${ratio / devicePixelRatio}; background: black; color: white; font-size: 16px; line-height: 1.5`;
  const style: Style = {
    size: [width, height],
    padding: { left: 10, right: 10 },
    fontFamily: FAMILY,
    fontSize: 16,
    lineHeight: 1.5,
    textWrap: true,
    textAlign: 'start',
    textAlignY: 'top',
  };
  const report = [];
  for (const samples of [SAMPLES.slice(0, 5), SAMPLES.slice(5)]) {
    sheet.replaceChildren();
    samples.forEach((sample, i) => {
      const [x, y] = cornerOf(i);
      // A layer of its own keeps it from LCD smoothing, which no canvas has.
      paragraphIn(
        sheet,
        sample,
        `position: absolute; will-change: opacity; left: ${x + 10}px; top: ${y}px; width: ${width - 20}px`,
      );
    });
    render(
      samples.map(({ name, dir, text }, i) => (
        <text key={name} dir={dir} style={[style, { position: cornerOf(i) }]}>
          {text}
        </text>
      )),
    );
    const [ours, theirs] = [frame(), await screenshotOf(sheet)];
    const cellOf = (i: number) => [...cornerOf(i), width, height].map((length) => length * ratio);
    report.push(...samples.map(({ name }, i) => ({ name, ...compare(ours, theirs, cellOf(i)) })));
  }
  await annotate(report.map(({ name, moved }) => `${name} ${moved.toFixed(3)}`).join(', '));
  // A shift of one device pixel moves about a fifth of the light.
  expect(report.filter(({ moved, weight }) => !(moved < 0.06 && Math.abs(weight - 1) < 0.01))).toEqual([]);
});
