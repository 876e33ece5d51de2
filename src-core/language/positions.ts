/** Counted from 1 as an editor counts: a line ends at LF, CR LF or CR, and columns are UTF-16 code units. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A function from offsets in a text to positions. */
export function positionsIn(text: string): (offset: number) => Position {
  let starts: number[] | undefined;
  return (offset) => {
    starts ??= [0, ...Array.from(text.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
    let line = 1;
    for (let high = starts.length; line < high;) {
      const middle = (line + high) >>> 1;
      if (starts[middle] <= offset) line = middle + 1;
      else high = middle;
    }
    return { line, column: offset - starts[line - 1] + 1 };
  };
}
