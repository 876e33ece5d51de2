import { DEFAULT_NAME } from './syntax/parser';
import { partsOf, type Statement } from './syntax/tree';

/** The last definition, or the last of a name, with those that it refers to, and so on. */
export function neededFor(statements: readonly Statement[], name: string | undefined): Set<Statement> {
  const needed = new Set<Statement>();
  const sought = new Set([name]);
  for (const statement of statements.toReversed()) {
    if (statement.kind !== 'definition') continue;
    if (!sought.delete(undefined) && !sought.delete(statement.name?.name ?? DEFAULT_NAME)) continue;
    needed.add(statement);
    for (const part of partsOf(statement.expression)) if (part.kind === 'reference') sought.add(part.name);
  }
  return needed;
}
