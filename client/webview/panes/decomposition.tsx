import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { powersOf } from '../../../src-core/ideal/decomposition';
import { type Degree, sameDegree } from '../../../src-core/ideal/degree';
import type { PrimeView } from '../../../src-core/render/views/primes-view';
import { plural } from '../../../src-core/render/words/spelling';
import { classes } from '../classes';
import { More, Waiting } from '../controls';
import { sliceOfComponent } from '../pictures/options';
import { useJob, useShown } from '../session';
import { breakable, Tex } from '../tex';

const COMPONENTS_AT_A_TIME = 60;

/** An irreducible component, which lights its box, its vertex cover or its facet in the picture. */
function Chip({ component }: { component: Degree }): JSX.Element {
  const shown = useShown();
  const { tex, unicode, picked, pick, update } = shown;
  const pressed = picked.component !== undefined && sameDegree(component, picked.component);
  const choose = (): void => {
    pick({ component: pressed ? undefined : component });
    if (!pressed && shown.picture === 'slices') update({ slice: sliceOfComponent(shown, component) });
  };
  return (
    <button aria-pressed={pressed} onClick={choose}>
      <Tex spoken={unicode.ideal(powersOf(component))}>{breakable(tex.ideal(powersOf(component)))}</Tex>
    </button>
  );
}

function Prime({ embedded, primary, components }: PrimeView): JSX.Element {
  const { tex } = useShown();
  const prime = powersOf(components[0].map((exponent) => Math.min(exponent, 1)));
  return (
    <tr>
      <th scope="row">
        <Tex>{breakable(tex.ideal(prime))}</Tex> {embedded && <span class="hint">embedded</span>}
      </th>
      <td>
        <div class="chips">
          {components.map((component, place) => (
            <Chip key={place} component={component} />
          ))}
        </div>
        {primary && (
          <p class="hint">
            Primary component: <Tex>{breakable(tex.ideal(primary.generators))}</Tex>
            {primary.more > 0 && ` and ${plural(primary.more, 'more generator')}`}
          </p>
        )}
      </td>
    </tr>
  );
}

/** The associated primes, each with its irreducible components. Those of a squarefree ideal are the primes themselves. */
export function DecompositionPane(): JSX.Element {
  const [most, setMost] = useState(COMPONENTS_AT_A_TIME);
  const { value, problem, pending } = useJob('decomposition', { most });
  if (!value || problem) return <Waiting problem={problem} />;
  const { summary, radical, primes, count } = value;
  const more = <More left={count - most} show={() => setMost(2 * most)} />;
  return (
    <div class={classes({ pending })}>
      <p>
        {summary}{' '}
        {count > 0 && `It is the intersection of ${radical ? 'these' : plural(count, 'irreducible component')}:`}
      </p>
      {radical ? (
        <div class="chips">
          {primes.map(({ components }, place) => (
            <Chip key={place} component={components[0]} />
          ))}
          {more}
        </div>
      ) : (
        <>
          <table class="primes">
            <thead>
              <tr>
                <th scope="col">Prime</th>
                <th scope="col">Irreducible components</th>
              </tr>
            </thead>
            <tbody>
              {primes.map((prime, place) => (
                <Prime key={place} {...prime} />
              ))}
            </tbody>
          </table>
          {more}
        </>
      )}
    </div>
  );
}
