import { memo } from '../../memo';

/** What the lexer makes of a character. `invisible` ones are skipped even inside a word or a number. */
export type CharacterKind = 'letter' | 'digit' | 'super' | 'sub' | 'space' | 'invisible' | 'break' | 'sign';

/** A character's kind, and its plain spelling. */
export interface Character {
  readonly kind: CharacterKind;
  readonly plain: string;
}

/** Typographic signs, by their plain spelling. */
const SIGNS: Readonly<Record<string, string>> = {
  '*': '·⋅∙•×∗⨯✕⁎・⋆',
  '-': '−‐‑‒–—',
  '<': '⟨\u2329\u3008‹❬⧼',
  '>': '⟩\u232a\u3009›❭⧽',
  '^': 'ˆ',
  '&': '∩',
  ':': '∶',
  '/': '∕⁄',
  "'": '’′',
  '..': '…⋯',
  '←': '⟵',
};

function classify(character: string): Character {
  const plain = character.normalize('NFKC');
  const sign = Object.keys(SIGNS).find((key) => SIGNS[key].includes(character));
  if (sign) return { kind: 'sign', plain: sign };
  if ('\n\r\v\f\u0085\u2028\u2029'.includes(character)) return { kind: 'break', plain: '\n' };
  if (character === '\u001a' || /\p{Default_Ignorable_Code_Point}/u.test(character))
    return { kind: 'invisible', plain: '' };
  if (/\s/.test(character)) return { kind: 'space', plain: ' ' };
  if (/[⁰¹²³⁴-⁹⁻]/.test(character)) return { kind: 'super', plain: character === '⁻' ? '-' : plain };
  if (/[₀-₉]/.test(character)) return { kind: 'sub', plain };
  if (/\p{Nd}/u.test(character) && /^\d$/.test(plain)) return { kind: 'digit', plain };
  // Raised letters such as ⁿ are no letters here: folding them would turn a power into a product.
  if (/[\p{L}\p{M}]/u.test(character) && !/[\p{Lm}ªº]/u.test(character)) return { kind: 'letter', plain };
  return { kind: 'sign', plain: /[\uff01-\uff5e\u037e]/.test(character) ? plain : character };
}

const ASCII = Array.from({ length: 128 }, (_, code) => classify(String.fromCharCode(code)));
const others = new Map<number, Character>();

export function characterOf(codePoint: number): Character {
  return codePoint < 128 ? ASCII[codePoint] : memo(others, codePoint, () => classify(String.fromCodePoint(codePoint)));
}

/** Text in plain spelling: ligatures parted, invisible characters gone, accents composed. */
export function plainText(text: string): string {
  let plain = '';
  for (const character of text) plain += characterOf(character.codePointAt(0)!).plain;
  return plain.normalize('NFC');
}

/** The offset in the text at which a word that starts at `start` has spelled `length` plain characters. */
export function offsetInWord(text: string, start: number, length: number): number {
  let end = start;
  for (let spelled = 0; end < text.length;) {
    const codePoint = text.codePointAt(end)!;
    const { plain } = characterOf(codePoint);
    const accent = codePoint >= 0x300 && codePoint <= 0x36f;
    if (spelled >= length && !accent) break;
    if (!accent) spelled += plain.length;
    end += codePoint > 0xffff ? 2 : 1;
  }
  return end;
}
