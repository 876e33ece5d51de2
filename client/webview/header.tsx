import type { JSX } from 'preact';
import { TEX } from '../../src-core/render/words/spelling';
import { PinButton } from './controls';
import { ExportMenu } from './export-menu';
import { useShown } from './session';
import { Tex } from './tex';

/** More variables than this are shown by the first and the last. */
const MOST_VARIABLES = 4;

export function Header(): JSX.Element {
  const { overview, tex, state, file } = useShown();
  const { variables, characteristic } = tex.ring;
  const many = `${TEX.field(characteristic)}[${tex.variable(0)}, \\ldots, ${tex.variable(variables.length - 1)}]`;
  const ring = variables.length > MOST_VARIABLES ? many : tex.ringName();
  return (
    <header>
      <h1 title={variables.join(', ')}>
        <Tex>{`${TEX.name(overview.ideal.name)} \\subseteq ${ring}`}</Tex> <span class="file">{file}</span>
      </h1>
      <ExportMenu />
      <PinButton pinned={state.pinned} />
    </header>
  );
}
