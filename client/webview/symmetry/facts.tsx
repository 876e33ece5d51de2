import { Fragment, type JSX } from 'preact';
import { beforePrimes, blameInWords, PRIME_LISTS, rationalNote } from '../../../src-core/render/words/symmetry';
import type { Blame, PrimeList } from '../../../src-core/sylvan/bad-primes';
import type { Permutation } from '../../../src-core/symmetry/permutation';
import { Waiting } from '../controls';
import { useJob, useShown } from '../session';
import { Tex } from '../tex';
import { SymmetryChoice } from './choice';

function Traces({ permutation }: { permutation: Permutation }): JSX.Element {
  const { value, problem, pending } = useJob('traces', { permutation });
  if (!value || pending) return <Waiting problem={problem} />;
  const line = (label: string, traces: readonly number[]): JSX.Element => (
    <tr key={label}>
      <th scope="row">{label}</th>
      {traces.map((trace, i) => (
        <td key={i}>{String(trace || (label === 'total:' ? 0 : '·')).replace('-', '−')}</td>
      ))}
    </tr>
  );
  return (
    <table class="betti-table traces" aria-label="The traces">
      <tbody>
        <tr>
          <td />
          {value.totals.map((_, i) => (
            <th key={i} scope="col">
              <Tex>{`F_{${i}}`}</Tex>
            </th>
          ))}
        </tr>
        {line('total:', value.totals)}
        {value.rows.map(({ label, ranks }) => label && line(`${label}:`, ranks))}
      </tbody>
    </table>
  );
}

function Representations(): JSX.Element {
  const { value, problem } = useJob('representations', null);
  const { unicode, overview } = useShown();
  if (!value) return <Waiting problem={problem} />;
  return (
    <div class="representations">
      <p>
        The resolution of {unicode.style.name(overview.ideal.name)} as representations, {rationalNote(unicode)}:
      </p>
      {value.map(({ i, degree, summands }) => (
        <p key={`${i} ${degree}`}>
          <Tex>{`F_{${i}}`}</Tex> in degree {degree} is <Tex>{summands}</Tex>
        </p>
      ))}
    </div>
  );
}

/** The group of the ideal, and its characters. */
export function GroupFacts(): JSX.Element {
  const { value: group, problem } = useJob('group', null);
  const { picked, pick, unicode, overview } = useShown();
  if (!group) return <Waiting problem={problem} />;
  return (
    <>
      <p>{group.words.replace(/\([^()]{1,30}\)/g, (cycle) => cycle.replaceAll(' ', '\u00a0'))}</p>
      {group.isSymmetric && <Representations />}
      {group.elements.length > 0 && (
        <p>
          The traces on the resolution of {unicode.style.name(overview.ideal.name)}, {rationalNote(unicode)}, of{' '}
          <SymmetryChoice
            group={group}
            value={picked.permutation}
            none="a symmetry…"
            choose={(permutation) => pick({ permutation })}
          />
        </p>
      )}
      {picked.permutation && <Traces permutation={picked.permutation} />}
    </>
  );
}

function Primes({ list, show }: { list: PrimeList; show(bad: Blame): void }): JSX.Element {
  const { value, problem, pending } = useJob('badPrimes', { list });
  const { unicode } = useShown();
  const { subject, none } = PRIME_LISTS[list];
  if (problem) return <>{`Not decided: ${subject}. ${problem.message} `}</>;
  if (!value || pending) return <span class="hint computing">Finding {subject}… </span>;
  // The remark beside the Betti table has said that already.
  if (value.length === 0) return list === 'bettiPrimes' && unicode.ring.variables.length > 3 ? <></> : <>{none} </>;
  return (
    <>
      {beforePrimes(list, value.length)}
      {value.map((bad, place) => (
        <Fragment key={bad.prime}>
          {place > 0 && place === value.length - 1 ? ' and ' : ' '}
          <span class="prime">
            <button title={`${bad.prime}: ${blameInWords(bad, unicode)}`} onClick={() => show(bad)}>
              {bad.prime}
            </button>
            {['.', ''][value.length - 1 - place] ?? ','}
          </span>
        </Fragment>
      ))}{' '}
    </>
  );
}

/** The bad primes. Each selects a degree that is to blame, and says why. Over QQ an entry is explained too. */
export function PrimeFacts(): JSX.Element {
  const { update, explain, unicode, picked, pick } = useShown();
  const show = (blame: Blame): void => {
    const { degree, to, faces, overRing } = blame;
    const isExplained = to && unicode.ring.characteristic === 0;
    pick({ blame });
    update({ selected: degree, ...(isExplained && { kind: 'canonical' }) });
    if (isExplained) explain({ to, from: degree, faces, overRing });
  };
  return (
    <div class="bad-primes">
      <p>
        {(Object.keys(PRIME_LISTS) as PrimeList[]).map((list) => (
          <Primes key={list} list={list} show={show} />
        ))}
      </p>
      {picked.blame && (
        <p class="certificate" role="status">
          <b>{picked.blame.prime}:</b> {blameInWords(picked.blame, unicode)}.
        </p>
      )}
    </div>
  );
}
