/** Windows-1252 differs from Latin-1 in the bytes from 0x80 to 0x9F. Some versions of Node decode those as Latin-1. */
const WINDOWS_1252 = '€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ';

function fromCodes(count: number, codeAt: (place: number) => number): string {
  const parts = [];
  for (let start = 0; start < count; start += 8192) {
    parts.push(
      String.fromCodePoint(...Array.from({ length: Math.min(8192, count - start) }, (_, at) => codeAt(start + at))),
    );
  }
  return parts.join('');
}

/** The share of the first bytes at these places in each four that are zero. */
function zeroShare(bytes: Uint8Array, places: readonly number[]): number {
  const sample = [...bytes.subarray(0, 4096)].filter((_, at) => places.includes(at % 4));
  return sample.filter((byte) => byte === 0).length / Math.max(1, sample.length);
}

/** The byte order, if a text starts as UTF-16 does: with its mark, or with zeros in every other byte. */
export function utf16Of(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || zeroShare(bytes, [1, 3]) > 0.4) return 'utf-16le';
  return (bytes[0] === 0xfe && bytes[1] === 0xff) || zeroShare(bytes, [0, 2]) > 0.4 ? 'utf-16be' : undefined;
}

function decodeWithMark(bytes: Uint8Array): string {
  const starts = (...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte);
  const wide = bytes.length % 4 === 0 && bytes.length > 0;
  const littleEndian = wide && zeroShare(bytes, [2, 3]) > 0.9;
  if (littleEndian || (wide && zeroShare(bytes, [0, 1]) > 0.9)) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    return fromCodes(bytes.length / 4, (place) => {
      const code = view.getUint32(4 * place, littleEndian);
      return code > 0x10ffff ? 0xfffd : code;
    });
  }
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: !starts(0xef, 0xbb, 0xbf) }).decode(bytes);
  } catch {
    return fromCodes(bytes.length, (place) => WINDOWS_1252.codePointAt(bytes[place] - 0x80) ?? bytes[place]);
  }
}

/** The text of a file: UTF-16 or UTF-32 by its mark or its zeros, else UTF-8, or Windows-1252 if it is not that. */
export function decode(bytes: Uint8Array): string {
  return decodeWithMark(bytes).replace(/^\ufeff/, '');
}
