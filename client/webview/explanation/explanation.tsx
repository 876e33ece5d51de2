import type { JSX } from 'preact';
import type { EntryPlace } from '../../../server/protocol';
import { Waiting } from '../controls';
import { DefinedTex, Glossed } from '../glossary/terms';
import { useJob, useShown } from '../session';
import type { Trace } from '../staircase/trace';
import type { Explained } from '../state';
import { MovedBlock, Mover } from '../symmetry/moved';
import { numberTex, Tex } from '../tex';
import { Block, type EntryFaces, type SylvanMatrix } from './block';
import { Gradient } from './gradient';
import { Sheet } from './sheet';
import { Sum } from './sum';

function facesIn(matrices: readonly SylvanMatrix[], holds: (entry: string) => boolean): EntryFaces[] {
  return matrices.flatMap(({ entries, rowFaces, columnFaces }) =>
    entries.flatMap((line, row) =>
      line.flatMap((entry, column) => (holds(entry) ? { row: rowFaces[row], column: columnFaces[column] } : [])),
    ),
  );
}

/** From a sylvan matrix to an entry over the ring. */
function OverRing({ to, from, overRing }: Explained): JSX.Element | null {
  const { kind, orientation, tex } = useShown();
  const { value } = useJob('induced', { kind, orientation, to, from, ...overRing! });
  if (!value) return null;
  return (
    <p class="induced">
      <Glossed>
        The entry <Tex>{value.entry}</Tex> says how much of a basis element of degree <Tex>{tex.degree(to)}</Tex> is in
        the image of one of degree <Tex>{tex.degree(from)}</Tex>.
        <br />
        The sylvan matrix below takes the cycle <Tex>{value.cycle}</Tex> to <Tex>{value.image}</Tex>, which modulo
        boundaries {value.others && 'and the other basis cycles '}is <Tex>{numberTex(value.coefficient)}</Tex> times{' '}
        <Tex>{value.target}</Tex>.
      </Glossed>
    </p>
  );
}

interface Props {
  readonly explained: Explained;
  onTrace(trace: Trace | undefined): void;
}

/** Why an entry of a sylvan resolution is what it is: its matrix, then the sum over paths, then one path down to its fences. */
function OfSylvan({ explained, onTrace }: Props): JSX.Element {
  const { kind, orientation, update, idealId, tex } = useShown();
  const { to, from, overRing, symmetry } = explained;
  const images = useJob('moved', symmetry && { to, from, kind, orientation, symmetry });
  const { value, problem, pending } = useJob('matrices', { to, from, kind, orientation });
  const matrices = pending ? [] : (value ?? []).filter(({ i }) => !overRing || i === overRing.i);
  const [all, wanted] = [facesIn(matrices, () => true), explained.faces];
  const faces =
    all.find(({ row, column }) => `${row} ${column}` === `${wanted?.row} ${wanted?.column}`) ??
    facesIn(matrices, (entry) => entry !== '0')[0] ??
    all[0];
  const place: EntryPlace | undefined = faces && { kind, orientation, to, from, ...faces };
  const image = images.pending ? undefined : images.value?.find(({ after }) => after.i === faces?.column.length);
  const choose = (chosen: EntryFaces): void => update({ explained: { ...explained, faces: chosen } });
  return (
    <Sheet
      tools={<Mover explained={explained} faces={faces} />}
      explained={explained}
      problem={problem}
      title={
        <>
          <Glossed>The {kind} block</Glossed>{' '}
          <DefinedTex name="degree">{`${tex.degree(to)} \\leftarrow ${tex.degree(from)}`}</DefinedTex>
        </>
      }
    >
      {!place && <Waiting problem={problem} />}
      {overRing && place && <OverRing {...explained} />}
      {image && place && <MovedBlock view={image} {...{ faces, choose }} />}
      {images.problem && place && <Waiting problem={images.problem} />}
      {place && (
        <Sum key={JSON.stringify([idealId, place])} place={place} onTrace={onTrace}>
          {!image && matrices.map((matrix) => <Block key={matrix.i} {...{ matrix, faces, choose }} />)}
        </Sum>
      )}
    </Sheet>
  );
}

/** The Resolution tab may show a complex on the generators. Every other entry is one of a sylvan resolution. */
export function Explanation(props: Props): JSX.Element {
  const { complex, state } = useShown();
  const isOfComplex = complex && state.tab === 'resolution' && props.explained.overRing;
  return isOfComplex ? <Gradient explained={props.explained} complex={complex} /> : <OfSylvan {...props} />;
}
