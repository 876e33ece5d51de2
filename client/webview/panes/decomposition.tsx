import type { ComponentChildren, JSX } from 'preact';
import { powersOf } from '../../../src-core/ideal/decomposition';
import { type Degree, sameDegree } from '../../../src-core/ideal/degree';
import type { PrimeView } from '../../../src-core/render/views/primes-view';
import { plural } from '../../../src-core/render/words/spelling';
import { classes } from '../classes';
import { Waiting } from '../controls';
import { sliceOfComponent } from '../pictures/options';
import { useJob, useShown } from '../session';
import { inOrbits, ListEnd, Orbits, OrbitSize, useFolds } from '../symmetry/orbits';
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

/** `size` is that of its orbit, if it is the first of one. */
function Prime({
  embedded,
  primary,
  components,
  size,
  isMember,
}: PrimeView & { size: ComponentChildren; isMember: boolean }): JSX.Element {
  const { tex } = useShown();
  const prime = powersOf(components[0].map((exponent) => Math.min(exponent, 1)));
  return (
    <tr class={classes({ member: isMember })}>
      <th scope="row">
        <Tex>{breakable(tex.ideal(prime))}</Tex> {embedded && <span class="hint">embedded</span>} {size}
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
  const folds = useFolds('primes', COMPONENTS_AT_A_TIME);
  const { value, problem, pending } = useJob('decomposition', folds.folding);
  if (!value || problem) return <Waiting problem={problem} />;
  const { summary, radical, orbits, componentCount: count } = value;
  return (
    <div class={classes({ pending })}>
      <p>
        {summary}{' '}
        {count > 0 &&
          `It is the intersection of ${radical ? `these${inOrbits(value)}` : plural(count, 'irreducible component')}${!radical && inOrbits(value) ? '. Here are those at one prime of each orbit' : ''}:`}
      </p>
      {radical ? (
        <Orbits
          view={value}
          folds={folds}
          chip={({ components }, place) => <Chip key={place} component={components[0]} />}
        />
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
              {orbits.flatMap((orbit, place) =>
                orbit.members.map((prime, at) => (
                  <Prime
                    key={`${place} ${at}`}
                    {...prime}
                    size={at === 0 && orbit.size > 1 && <OrbitSize {...{ orbit, place, folds }} />}
                    isMember={at > 0}
                  />
                )),
              )}
            </tbody>
          </table>
          <ListEnd view={value} folds={folds} />
        </>
      )}
    </div>
  );
}
