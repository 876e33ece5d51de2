import { MarkupKind, type MarkupContent } from 'vscode-languageserver';
import { svg } from '../../../src-core/render/formats/svg';
import { DARK, LIGHT, type Drawing } from '../../../src-core/render/pictures/drawing';
import type { Context } from '../../context';

function base64(text: string): string {
  return btoa(Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join(''));
}

export const TOO_LONG = 'These take longer than a hover can wait. Hover again in a moment, or open the resolution.';

/** The characters in a line of a table that a hover has room for. Beside a panel, VS Code gives it 500 pixels. */
export const WIDTH = 56;

/** Between two blocks. */
export const GAP = 3;

export function widthOfLines(lines: readonly string[]): number {
  return Math.max(0, ...lines.map(({ length }) => length));
}

/** Two blocks of lines, side by side. An editor gives a hover far more width than height. */
export function beside(left: readonly string[], right: readonly string[]): string[] {
  const width = left.length > 0 ? widthOfLines(left) + GAP : 0;
  return Array.from({ length: Math.max(left.length, right.length) }, (_, at) =>
    ((left[at] ?? '').padEnd(width) + (right[at] ?? '')).trimEnd(),
  );
}

/** Builds a hover as Markdown or as plain text. Whatever is given to it stays text. */
export class Markup {
  private readonly parts: string[] = [];
  private readonly markdown: boolean;

  constructor(private readonly context: Context) {
    const formats = context.capabilities.textDocument?.hover?.contentFormat;
    this.markdown = formats?.includes(MarkupKind.Markdown) ?? context.settings.theme !== undefined;
  }

  /** A paragraph, with an optional bold start. */
  line(bold: string, rest: string = '', image: string = ''): void {
    const escaped = (text: string): string => (this.markdown ? text.replace(/[\\`*_[\]<>|~&$!#]/g, '\\$&') : text);
    this.parts.push(image + (bold && this.markdown ? `**${escaped(bold)}**` : bold) + escaped(rest));
  }

  /** Lines that keep their columns. */
  table(lines: readonly string[]): void {
    this.parts.push(
      (this.markdown ? ['```text', ...lines.map((line) => line.replaceAll('`', "'")), '```'] : lines).join('\n'),
    );
  }

  /** A picture to start a line with, if the client can show one. */
  picture(drawing: Drawing | undefined, title: string): string | undefined {
    const { theme } = this.context.settings;
    if (!drawing || !theme || !this.markdown) return undefined;
    const image = base64(svg(drawing, theme === 'dark' ? DARK : LIGHT, title));
    return `![${title}](data:image/svg+xml;base64,${image}) `;
  }

  get content(): MarkupContent {
    return { kind: this.markdown ? MarkupKind.Markdown : MarkupKind.PlainText, value: this.parts.join('\n\n') };
  }
}
