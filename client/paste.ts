import { DocumentDropOrPasteEditKind, DocumentPasteEdit, languages, window, type Disposable } from 'vscode';
import { LANGUAGE, type Link } from './link';

const KIND = DocumentDropOrPasteEditKind.Text.append('sylvan', 'convert');

/** Pasted text of another system is converted, and the editor's paste menu offers it unchanged instead. */
export function registerPaste(link: Link): Disposable {
  return languages.registerDocumentPasteEditProvider(
    { language: LANGUAGE },
    {
      async provideDocumentPasteEdits(document, [range], data) {
        const text = await data.get('text/plain')?.asString();
        // A conversion is whole statements, which cannot stand in the middle of a line.
        const startsLine = document.lineAt(range.start).firstNonWhitespaceCharacterIndex >= range.start.character;
        const found = text ? await link.request('sylvan/convert', { text }) : null;
        if (found?.damage)
          void window.showWarningMessage(`This looks like ${found.system}, but was pasted as it is. ${found.damage}`);
        return found?.text && startsLine
          ? [new DocumentPasteEdit(found.text, `Convert from ${found.system}`, KIND)]
          : undefined;
      },
    },
    { providedPasteEditKinds: [KIND], pasteMimeTypes: ['text/plain'] },
  );
}
