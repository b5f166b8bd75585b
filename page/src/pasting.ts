// Cells that were copied from a spreadsheet, into a list of things to fill in.

import { fold } from "./finding";

export interface Pasted {
  /** By position in the list. */
  values: Map<number, string>;
  /** The names that the list does not have, each with its value. */
  strangers: [string, string][];
}

function keyOf(name: string): string {
  return fold(name).replace(/\s+/g, "");
}

/** One column fills downwards from `at`. Of several, the first has the names and the last the values. */
export function paste(text: string, names: string[], at: number): Pasted {
  const lines = text.replace(/[\r\n]+$/, "").split(/\r\n|[\r\n]/);
  const rows = lines.map((line) => line.split("\t").map((cell) => cell.trim()));
  const exact = new Map(names.map((name, position) => [name, position]));
  const alike = new Map(names.map((name, position) => [keyOf(name), position]));
  const pasted: Pasted = { values: new Map(), strangers: [] };
  for (const [offset, [first = "", ...rest]] of rows.entries()) {
    const value = rest.at(-1);
    const position = value === undefined ? at + offset : (exact.get(first) ?? alike.get(keyOf(first)));
    if (position !== undefined && position < names.length) {
      pasted.values.set(position, value ?? first);
    } else if (value !== undefined && /\d/.test(value)) {
      // With no digit, it is the row of titles.
      pasted.strangers.push([first, value]);
    }
  }
  return pasted;
}
