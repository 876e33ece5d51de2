import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { grouped } from '../../../src-core/limits';
import type { Folding, OrbitsView, OrbitView } from '../../../src-core/render/views/orbits-view';
import { plural } from '../../../src-core/render/words/spelling';
import { classes } from '../classes';
import { More } from '../controls';
import { Thumbnail } from '../pictures/thumbnail';
import { useShown } from '../session';

export interface Folds {
  readonly folding: Folding;
  toggle(place: number): void;
  showMore(): void;
}

/** How much of a list is on show. Its orbits stay unfolded while the user looks at another tab. */
export function useFolds(list: string, atATime: number): Folds {
  const { picked, pick } = useShown();
  const [most, setMost] = useState(atATime);
  const unfolded = picked.unfolded?.list === list ? picked.unfolded.places : [];
  return {
    folding: { most, unfolded },
    toggle(place) {
      const places = unfolded.includes(place) ? unfolded.filter((other) => other !== place) : [...unfolded, place];
      pick({ unfolded: { list, places } });
    },
    showMore: () => setMost(2 * most),
  };
}

/** What follows the count of a list's items. */
export function inOrbits({ orbitCount, count }: OrbitsView<unknown>): string {
  return orbitCount < count ? `, in ${plural(orbitCount, 'orbit')}` : '';
}

/** The size of an orbit, which unfolds it. */
export function OrbitSize({
  orbit,
  place,
  folds,
}: {
  orbit: OrbitView<unknown>;
  place: number;
  folds: Folds;
}): JSX.Element {
  const isUnfolded = folds.folding.unfolded.includes(place);
  if (orbit.size === 1) return <span class="hint">fixed</span>;
  return (
    <button class="size" aria-expanded={isUnfolded} onClick={() => folds.toggle(place)}>
      orbit of {grouped(orbit.size)}
    </button>
  );
}

export function ListEnd({ view, folds }: { view: OrbitsView<unknown>; folds: Folds }): JSX.Element {
  return (
    <>
      <More left={view.left} show={folds.showMore} />
      {!view.isGroupFound && (
        <p class="hint">The group of this ideal was not found in time, so there are no orbits here.</p>
      )}
    </>
  );
}

interface Props<T> {
  readonly view: OrbitsView<T>;
  readonly folds: Folds;
  chip(item: T, place: number): JSX.Element;
}

/** A chip for each item, or where symmetries move them a card for each orbit. */
export function Orbits<T>({ view, folds, chip }: Props<T>): JSX.Element {
  const card = (orbit: OrbitView<T>, place: number): JSX.Element => (
    <div key={place} class={classes({ orbit: true, unfolded: orbit.members.length > 1 })}>
      {orbit.drawing && <Thumbnail {...orbit.drawing} />}
      <div>
        {chip(orbit.members[0], 0)}
        <OrbitSize {...{ orbit, place, folds }} />
      </div>
      {orbit.members.slice(1).map(chip)}
    </div>
  );
  return (
    <div class="chips">
      {view.orbits.map(view.orbitCount < view.count ? card : ({ members }, place) => chip(members[0], place))}
      <ListEnd view={view} folds={folds} />
    </div>
  );
}
