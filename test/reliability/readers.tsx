import { createKeyframes, createTween, HudError, interpolate, type Style, type TextValues } from 'hudframe';
import { createLocalizer, parseTable } from 'hudframe/locale';
import { renderHud } from 'hudframe/testing';
import type { ReactNode } from 'react';

/** What a reader gave, and the codes of the `HudError`s that it threw or reported. */
export interface Outcome {
  readonly result?: unknown;
  readonly codes: string[];
}

/** Throws whatever is no `HudError`, or is one only as the wrapper of a slip of ours. */
export function codeOf(problem: unknown): string {
  const isSlip =
    problem instanceof HudError && (problem.cause instanceof TypeError || problem.cause instanceof RangeError);
  if (!(problem instanceof HudError) || isSlip) throw problem;
  return problem.code;
}

function attempt(read: (report: (problem: unknown) => void) => unknown): Outcome {
  const problems: unknown[] = [];
  let result;
  try {
    result = read((problem) => problems.push(problem));
  } catch (thrown) {
    problems.push(thrown);
  }
  return { result, codes: problems.map(codeOf) };
}

function mounted(children: ReactNode, drive: (hud: ReturnType<typeof renderHud>) => unknown): Outcome {
  return attempt((report) => {
    const hud = renderHud(children, {
      onError: report,
      onWarning: (warning) => warning.code === 'text-overflow' || report(warning),
    });
    try {
      return drive(hud);
    } finally {
      hud.unmount();
    }
  });
}

export const readMarkup = (text: string, values?: TextValues, style?: Style) =>
  mounted(<text richText values={values} style={style} children={text} />, ({ root }) => root.element.textContent);

export const readStyle = (style: unknown) =>
  mounted(
    <box style={style as Style}>
      <text>HP 100</text>
      <box style={{ size: [10, 10] }} />
    </box>,
    (hud) => hud.advance(0.1),
  );

/** Runs to the end, since a goal is compared with its start only when it is played. */
export const readTween = (info: unknown, goal: unknown) =>
  mounted(<box name="It" style={{ size: [10, 10], stroke: {}, backgroundColor: 'red' }} />, (hud) => {
    const create = Array.isArray(goal) ? createKeyframes : createTween;
    create(hud.getByName('It'), info as never, goal as never).play();
    for (const seconds of [0.3, 2]) hud.advance(seconds);
  });

export const readBlend = (from: unknown, to: unknown) => attempt(() => interpolate(from, to, 0.5));

/** Looks `text` up in a table of one row. */
export const readMessage = (source: string, de: string, text: string, values?: TextValues) =>
  attempt((onWarning) => {
    const table = { locales: ['de'], entries: [{ source, translations: { de } }] };
    return createLocalizer(table, { locale: 'de', onWarning }).translate(text, values);
  });

export const readTable = (file: string | Uint8Array) => attempt(() => parseTable(file).entries.length);
