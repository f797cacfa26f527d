/** A complaint about a file. Whoever catches it knows the file's name, and makes a `HudError` of it. */
export class BadTable {
  constructor(readonly problem: string) {}
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

/** A column's letters in a spreadsheet. */
export function columnName(index: number): string {
  return (index >= 26 ? columnName(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}
