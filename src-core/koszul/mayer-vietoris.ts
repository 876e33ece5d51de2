import { compareDegrees, type Degree } from '../ideal/degree';
import { DegreeIndex } from '../ideal/degree-index';
import { addLcm, DivisorTree } from '../ideal/divisor-tree';
import type { Budget } from '../limits';

/** From this many generators on, a tree finds an intersection sooner than a scan does. */
const TREE_FROM = 64;

/** `bounds[d][i]` is at least β_i at `degrees[d]`, and every Betti degree is listed. */
export interface Candidates {
  readonly degrees: readonly Degree[];
  readonly bounds: readonly (readonly number[])[];
}

/**
 * The degrees of a Mayer–Vietoris tree. Adding a generator m to J gives a mapping cone on a resolution of J ∩ ⟨m⟩,
 * so they are the degrees of a free resolution, which may not be minimal.
 */
export function mayerVietoris(minimal: readonly Degree[], budget: Budget): Candidates {
  const index = new DegreeIndex();
  const bounds: number[][] = [];
  const visit = (generators: Degree[], i: number): void => {
    if (generators.length > 1) generators.sort(compareDegrees);
    const tree = generators.length >= TREE_FROM ? new DivisorTree(generators, budget) : undefined;
    for (let place = 0; place < generators.length; place++) {
      const m = generators[place];
      const id = index.add(m);
      // A new degree is kept, and its price bounds memory.
      budget.spend(id === bounds.length ? 500 + 10 * m.length : 20 + m.length);
      const bound = (bounds[id] ??= []);
      while (bound.length <= i) bound.push(0);
      bound[i]++;
      if (place > 0) visit(tree ? tree.intersection(m, place, budget) : scan(generators, place, budget), i + 1);
    }
  };
  visit(minimal.slice(), 0);
  return { degrees: index.degrees, bounds };
}

function scan(generators: readonly Degree[], place: number, budget: Budget): Degree[] {
  const minimal: Degree[] = [];
  for (let earlier = place - 1; earlier >= 0; earlier--) addLcm(minimal, generators[earlier], generators[place]);
  budget.spend(place * (generators[place].length + minimal.length));
  return minimal;
}
