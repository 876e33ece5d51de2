/** How output spells an index: '', '_12' or '_(1,2)'. */
export function indexText(numbers: readonly (string | number)[]): string {
  return numbers.length === 0 ? '' : numbers.length === 1 ? `_${numbers[0]}` : `_(${numbers.join(',')})`;
}

export function fieldName(characteristic: number): string {
  return characteristic === 0 ? 'QQ' : `ZZ/${characteristic}`;
}

export function ringLine({
  characteristic,
  variables,
}: {
  readonly characteristic: number;
  readonly variables: readonly string[];
}): string {
  return `ring ${fieldName(characteristic)}[${variables.join(', ')}]`;
}
