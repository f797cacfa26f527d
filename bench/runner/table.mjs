const NONE = '–';

/** Columns are `[heading, row => cell, 'left'?]`. One with no value in any row is left out. */
export function table(rows, columns) {
  const texts = columns
    .map(([heading, cell, align], index) => ({
      left: index === 0 || align === 'left',
      lines: [heading, ...rows.map((row) => String(cell(row) ?? NONE))],
    }))
    .filter(({ lines }) => lines.slice(1).some((text) => text !== NONE && text !== ''))
    .map(({ left, lines }) => {
      const width = Math.max(...lines.map((text) => text.length));
      const [heading, ...cells] = lines.map((text) => (left ? text.padEnd(width) : text.padStart(width)));
      return [heading, left ? '-'.repeat(width) : `${'-'.repeat(width - 1)}:`, ...cells];
    });
  return texts[0].map((_, line) => `| ${texts.map((column) => column[line]).join(' | ')} |`).join('\n');
}

export const integer = (value) => value?.toLocaleString('en', { maximumFractionDigits: 0 });

/** About three digits. */
export const decimal = (value) => (value >= 100 ? integer(value) : value?.toFixed(value < 10 ? 2 : 1));

export const kilobytes = (bytes) => decimal(bytes / 1000);
