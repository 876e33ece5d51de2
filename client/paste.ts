import {
  DocumentDropOrPasteEditKind,
  DocumentPasteEdit,
  languages,
  window,
  WorkspaceEdit,
  type Disposable,
} from 'vscode';
import { LANGUAGE, type Link } from './link';
import { toRange } from './text-actions';

const KIND = DocumentDropOrPasteEditKind.Text.append('sylvan', 'convert');

/** Pasted text of another system is converted, and the editor's paste menu offers it unchanged instead. */
export function registerPaste(link: Link): Disposable {
  return languages.registerDocumentPasteEditProvider(
    { language: LANGUAGE },
    {
      async provideDocumentPasteEdits(document, [range], data) {
        const text = await data.get('text/plain')?.asString();
        const plain = {
          start: { line: range.start.line, character: range.start.character },
          end: { line: range.end.line, character: range.end.character },
        };
        const found = text
          ? await link.request('sylvan/convert', { uri: document.uri.toString(), range: plain, text })
          : null;
        if (found?.damage)
          void window.showWarningMessage(`This looks like ${found.system}, but was pasted as it is. ${found.damage}`);
        if (!found?.edits) return undefined;
        const edit = new DocumentPasteEdit(found.edits.at(-1)!.newText, `Convert from ${found.system}`, KIND);
        edit.additionalEdit = new WorkspaceEdit();
        for (const other of found.edits.slice(0, -1))
          edit.additionalEdit.replace(document.uri, toRange(other.range), other.newText);
        return [edit];
      },
    },
    { providedPasteEditKinds: [KIND], pasteMimeTypes: ['text/plain'] },
  );
}
