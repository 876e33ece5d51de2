import { cleaned } from './mapped-text';

const [FIRST_LINES, LAST_LINES, LINE_END] = [200, 6, 200];

function codeOf(line: string): string {
  const comment = line.search(/[#＃]|--|\/\//);
  // A graph6 text can spell anything, such as a command of LaTeX.
  const code = (comment < 0 ? line : line.slice(0, comment)).replace(/(graph6 *\( *)["“][?-~]*/g, '$1');
  return code.length > 2 * LINE_END ? `${code.slice(0, LINE_END)} ${code.slice(-LINE_END)}` : code;
}

function firstWithCode(lines: readonly string[], count: number): string[] {
  const found: string[] = [];
  for (let at = 0; at < lines.length && found.length < count; at++) {
    const code = codeOf(lines[at]);
    if (/\S/.test(code)) found.push(code);
  }
  return found;
}

/**
 * What readers recognise a text by: the ends of its first and last lines, cleaned, trimmed and without the comments
 * of an .ideal file. Its size is bounded, so declining is cheap however long the text is.
 */
export function outlineOf(text: string): string {
  const lines = text.split(/[\r\v\f\u0085\u2028\u2029]/.test(text) ? /[\n\r\v\f\u0085\u2028\u2029]/ : '\n');
  const kept = firstWithCode(lines, FIRST_LINES + LAST_LINES);
  if (kept.length === FIRST_LINES + LAST_LINES) {
    kept.splice(FIRST_LINES, LAST_LINES, ...firstWithCode(lines.reverse(), LAST_LINES).reverse());
  }
  return cleaned(kept.join('\n')).text.replace(/ {2,}/g, ' ').replace(/^ | $/gm, '').trim();
}

/** The first lines that an .ideal file would take for comments. Some systems print a prompt or a ring in this way. */
export function commentsOf(text: string): string {
  return (text.slice(0, 5000).match(/^ *(#|\/\/).*/gm) ?? []).map((line) => line.trim()).join('\n');
}
