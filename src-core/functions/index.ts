import { ALGEBRA } from './algebra';
import { COMBINATORICS } from './combinatorics';
import type { LanguageFunction, Parameter } from './function';

export type FunctionName = keyof typeof ALGEBRA | keyof typeof COMBINATORICS;

/** The functions of the language, by name. */
export const FUNCTIONS: Readonly<Record<FunctionName, LanguageFunction>> = { ...ALGEBRA, ...COMBINATORICS };

export const FUNCTION_NAMES = Object.keys(FUNCTIONS) as FunctionName[];

export function isFunction(word: string): word is FunctionName {
  return Object.hasOwn(FUNCTIONS, word);
}

/** A parameter as a signature shows it: in square brackets if it may be left out, and with dots if there may be more. */
export function parameterLabel({ name, kind, occurs }: Parameter): string {
  return occurs === 'optional'
    ? `[${name}]`
    : occurs === 'repeated' || kind === 'sets' || kind === 'edges'
      ? `${name}, …`
      : name;
}

/** Such as `dual(I, [degree])`. */
export function signatureOf(name: FunctionName): string {
  return `${name}(${FUNCTIONS[name].parameters.map(parameterLabel).join(', ')})`;
}

export function exampleText([expression, value, ring]: LanguageFunction['example'], quote: string = ''): string {
  return `${quote}${expression}${quote} is ${quote}${value}${quote}${ring ? ` in ${quote}${ring}${quote}` : ''}`;
}

/** All that the parser knows of a function. */
export interface Signature extends Pick<LanguageFunction, 'parameters' | 'otherNames'> {
  readonly name: FunctionName;
  /** As `signatureOf` gives it. */
  readonly text: string;
}

export const SIGNATURES: ReadonlyMap<string, Signature> = new Map(
  FUNCTION_NAMES.map((name) => {
    const { parameters, otherNames } = FUNCTIONS[name];
    return [name, { name, parameters, otherNames, text: signatureOf(name) }];
  }),
);
