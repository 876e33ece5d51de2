import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { GroupView } from '../../../src-core/render/views/symmetry-view';
import { permutationText } from '../../../src-core/render/words/symmetry';
import type { Permutation } from '../../../src-core/symmetry/permutation';
import { ask } from '../host';
import { useShown } from '../session';

interface Props {
  readonly group: GroupView;
  readonly value: Permutation | undefined;
  /** What the choice of no symmetry is called. */
  readonly none: string;
  choose(g: Permutation | undefined): void;
}

/** A list of symmetries. Where the group is too large to list, any other can be typed. */
export function SymmetryChoice({ group, value, none, choose }: Props): JSX.Element {
  const { unicode, idealId } = useShown();
  const [wrong, setWrong] = useState('');
  const listed = [...new Map([...group.elements, ...(value ? [value] : [])].map((g) => [String(g), g])).values()];
  const read = (text: string): void =>
    void ask({ idealId, job: 'typedSymmetry', params: { text } }, ({ value: g, problem }) => {
      setWrong(problem?.message ?? '');
      if (g) choose(g);
    });
  return (
    <span class="symmetries">
      <select
        aria-label="Symmetry"
        value={String(value ?? '')}
        onChange={({ currentTarget }) => choose(listed.find((g) => String(g) === currentTarget.value))}
      >
        <option value="">{none}</option>
        {listed.map((g) => (
          <option key={String(g)} value={String(g)}>
            {permutationText(g, unicode)}
          </option>
        ))}
      </select>
      {!group.isWhole && (
        <input
          aria-label="Another symmetry, as cycles"
          aria-invalid={wrong !== ''}
          placeholder="or type cycles"
          spellcheck={false}
          onKeyDown={({ key, currentTarget }) => (key === 'Enter' ? read(currentTarget.value) : setWrong(''))}
        />
      )}
      {wrong && <span role="alert">{wrong}</span>}
    </span>
  );
}
