import { listInWords } from '../limits';
import { whole } from '../render/formats/json';
import { PLAIN } from '../render/words/spelling';
import { beforePrimes, blameInWords, PRIME_LISTS } from '../render/words/symmetry';
import { BAD_PRIMES, type PrimeList } from '../sylvan/bad-primes';
import { defineReport } from './report';

export const primesReport = defineReport({
  description: 'the characteristics where the Betti numbers change or the canonical resolution fails',
  options: ['notation'],
  compute: (request) =>
    (Object.keys(BAD_PRIMES) as PrimeList[]).map((list) => ({
      list,
      found: request.part(() => BAD_PRIMES[list](request.study)),
    })),
  formats: {
    *text(lists, request) {
      const { speller } = request.orienter(PLAIN);
      for (const { list, found } of lists) {
        if (!found) yield `Not decided: ${PRIME_LISTS[list].subject}.`;
        else if (found.length === 0) yield PRIME_LISTS[list].none;
        else yield `${beforePrimes(list, found.length)} ${listInWords(found.map(({ prime }) => String(prime)))}.`;
        for (const bad of found ?? []) yield `  ${bad.prime}: ${blameInWords(bad, speller)}`;
      }
    },
  },
  json: (lists) => ({
    ...Object.fromEntries(lists.map(({ list, found }) => [list, whole(found?.map(({ prime }) => prime) ?? null)])),
    blame: whole(
      lists.flatMap(({ list, found = [] }) =>
        found.map(({ prime, fault, degree, to }) => ({ list, prime, fault, degree, to })),
      ),
    ),
  }),
});
