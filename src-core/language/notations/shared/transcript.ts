import { Damage } from '../notation';
import { joined, type MappedText } from './mapped-text';

function depthChange(line: string): number {
  let change = 0;
  for (const character of line) change += '([{'.includes(character) ? 1 : ')]}'.includes(character) ? -1 : 0;
  return change;
}

export function failedStatement(at: number): Damage {
  return new Damage('The system reported an error here. Leave out the statement that failed.', at);
}

/**
 * What was typed in a transcript: the lines with a prompt, and those that continue them. A text with no prompt is all
 * input. Where statements end in a semicolon, a line continues any input that has not reached one.
 */
export function inputOf(source: MappedText, prompt: RegExp, endsInSemicolon: boolean = false): MappedText {
  const lines = source.lines();
  const first = lines.findIndex(({ text }) => prompt.test(text));
  if (first < 0) return source;
  const typed: MappedText[] = [];
  let [depth, continues] = [0, false];
  lines.forEach((line, place) => {
    const length = prompt.exec(line.text)?.[0].length;
    // A selection often starts just after the first prompt, and no output ends in a semicolon.
    const lostPrompt =
      (place < first || line.text.trimEnd().endsWith(';')) && /^ *\w[\w.<>(), ]{0,200}:{0,2}=/.test(line.text);
    if (length === undefined && !continues && !lostPrompt) {
      if (/error|^ *\? /i.test(line.text)) throw failedStatement(line.at);
      return;
    }
    const input = line.slice(length ?? 0);
    const code = input.text.split(/#|\/\/|--/, 1)[0].trimEnd();
    typed.push(input);
    depth += depthChange(code);
    if (code) continues = depth > 0 || (endsInSemicolon ? !code.endsWith(';') : ',+*='.includes(code.at(-1)!));
  });
  return joined(typed, '\n');
}
