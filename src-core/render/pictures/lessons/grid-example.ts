/** The entry 5/8 of the paper's Example 3.7, with all that a picture of it needs. */
import { splittingOf } from '../../../kinds';
import { firstOf } from '../../../search';
import { gridOf } from '../../../sylvan/explain/grid';
import { type Fence, fences } from '../../../sylvan/fences';
import { matricesBetween } from '../../../sylvan/matrices';
import type { Path } from '../../../sylvan/paths';
import { degrees, exampleStudy } from './parts';

export class GridExample {
  readonly study = exampleStudy('xyz', degrees('301 111 021 320 230'));
  readonly splitting = splittingOf(this.study, 'canonical');
  readonly path: Path = degrees('321 221 211 111');
  readonly matrix = matricesBetween(this.splitting, this.path.at(-1)!, this.path[0])[0];
  /** The row ∅ and the column x. */
  readonly entry = { ...this.matrix, row: this.matrix.rows[0], column: this.matrix.columns[0] };
  readonly grid = gridOf(this.study, this.entry, this.matrix.entries[0][0])!;

  /** Each path of this entry has just one. */
  fenceOn(path: Path): Fence {
    return firstOf(fences(this.splitting, path, this.entry.row, this.entry.column), 1)[0][0];
  }
}
