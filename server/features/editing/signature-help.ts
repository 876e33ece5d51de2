import type { Position, SignatureHelp } from 'vscode-languageserver';
import { FUNCTIONS, parameterLabel, signatureOf } from '../../../src-core/functions';
import type { Model } from '../../model';
import { callAt, openBrackets, tokensBefore } from './open-statement';

/** The innermost call that is open at the cursor. */
export function signatureHelp({ analysis, document, verdict }: Model, position: Position): SignatureHelp | null {
  const tokens = verdict ? [] : tokensBefore(analysis, document.offsetAt(position));
  const call = openBrackets(tokens)
    .map((bracket) => callAt(tokens, bracket))
    .findLast(Boolean);
  if (!call) return null;
  const { parameters, definition } = FUNCTIONS[call.name];
  return {
    signatures: [
      {
        label: signatureOf(call.name),
        documentation: definition,
        parameters: parameters.map((one) => ({ label: parameterLabel(one) })),
      },
    ],
    activeSignature: 0,
    activeParameter: call.place,
  };
}
