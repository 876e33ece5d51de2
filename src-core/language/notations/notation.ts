/** Where a part of the converted text came from: from offset `converted` on, it stands for the source at `source`. */
export interface Origin {
  readonly converted: number;
  readonly source: number;
}

/** A reader's verdict on text that it recognises. Offsets are into the text as it was given. */
export type Verdict =
  | { readonly kind: 'converted'; readonly system: string; readonly text: string; readonly origins: readonly Origin[] }
  | { readonly kind: 'damaged'; readonly system: string; readonly message: string; readonly offset: number };

/** Thrown where a text cannot be read with certainty. The offset is into the text as it was given. */
export class Damage extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}
