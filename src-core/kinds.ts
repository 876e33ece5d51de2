/** The table of the kinds of resolution. The flags, the panel's choice, its saved state and all headings read it. */
import { bettiNumbers, totals } from './koszul/betti';
import { Refusal } from './limits';
import { oncePer } from './memo';
import type { Kind, Resolution } from './resolution';
import type { Study } from './study';
import { CanonicalSplitting } from './sylvan/canonical';
import { statedRule } from './sylvan/choice/stated';
import { fastestDescents } from './sylvan/descents';
import { CommunitySplitting } from './sylvan/noncanonical';
import type { Splitting } from './sylvan/splitting';

interface Entry {
  /** Its button in the panel. */
  readonly title: string;
  /** As it stands after "the". */
  readonly name: string;
  /** The help for its flag, which is `--` and its key. The default kind has none. */
  readonly help?: string;
  resolution(study: Study): Resolution;
  /** The ranks of F_0, F_1, …, which may be known long before the maps. */
  ranks(study: Study): number[];
  /** Only a sylvan kind has this, and with it sylvan matrices, explanations and a certificate. */
  splitting?(study: Study): Splitting;
  /** Whether its σ is the mean over all hedges, or follows the user's lines about them. */
  readonly hedges?: 'all' | 'chosen';
}

/** A study has one splitting of each kind, which keeps its results. */
function sylvan(make: (study: Study) => Splitting): Pick<Entry, 'resolution' | 'ranks' | 'splitting'> {
  const splitting = oncePer(make);
  return {
    splitting,
    resolution: (study) => splitting(study).resolution(),
    ranks: (study) => totals(bettiNumbers(study)),
  };
}

export const KINDS: Readonly<Record<Kind, Entry>> = {
  canonical: {
    title: 'Canonical',
    name: 'canonical sylvan resolution',
    hedges: 'all',
    ...sylvan((study) => new CanonicalSplitting(study)),
  },
  noncanonical: {
    title: 'Noncanonical',
    name: 'noncanonical sylvan resolution',
    help: 'use one community of hedges, which works over every field',
    hedges: 'chosen',
    ...sylvan((study) => new CommunitySplitting(statedRule(study), fastestDescents)),
  },
};

export const KIND_NAMES = Object.keys(KINDS) as Kind[];

export const DEFAULT_KIND: Kind = 'canonical';

/** It refuses a kind that is not sylvan. */
export function splittingOf(study: Study, kind: Kind): Splitting {
  const { splitting, name } = KINDS[kind];
  if (!splitting) throw new Refusal('unsupported', `This is for sylvan resolutions, and not for the ${name}.`);
  return splitting(study);
}
