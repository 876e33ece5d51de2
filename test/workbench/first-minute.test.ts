import { expect, test } from 'vitest';
import { expectManual } from '../support/manual';
import { eventually, step, useEditor } from '../support/workbench';

const editor = useEditor(
  { 'notes.txt': '' },
  { trust: true, settings: { 'security.workspace.trust.startupPrompt': 'never' } },
);

test('the first minute', async () => {
  await step('in an untrusted workspace, the walkthrough leads to an explained entry', async () => {
    const { page, panel } = editor;
    await page.locator('.statusbar-item', { hasText: 'Restricted Mode' }).waitFor();
    await editor.command('Welcome: Open Walkthrough');
    await editor.pick('Get Started with Sylvan');
    await expect
      .poll(() => page.locator('.getting-started-media img').evaluate((image) => image.naturalWidth))
      .toBeGreaterThan(0);
    await page.locator('.getting-started-step').getByText('New Ideal File').click();
    await editor.lens('Betti numbers 5 5 1').waitFor();
    const follow = async (title, button) => {
      await page.locator('.tab', { hasText: /Walkthrough|Welcome/ }).click();
      await page.locator('.getting-started-step', { hasText: title }).click();
      await page.locator('.getting-started-step .monaco-button', { hasText: button }).click();
    };
    await follow('Open the resolution', 'Open Resolution');
    await eventually(panel.locator('.chain')).toMatch(/S\^\{5\}.*S\^\{5\}.*S\^\{1\}/);
    await follow('See why an entry', 'Explain an Entry');
    await eventually(panel.locator('.sum .value')).toContain('\\tfrac{5}{8}');
  });

  await step('the manual comes with the extension', async () => {
    await editor.page.locator('.tab', { hasText: /^Sylvan/ }).click({ button: 'middle' });
    await expectManual(editor);
  });

  await step('the text, the manual and a new panel are all in view', async () => {
    // A busy webview takes the focus back late after F1, and VS Code then drops its request for the new file's lenses.
    await editor.page.locator('.tab', { hasText: 'Untitled-1' }).click();
    await editor.page.locator('.monaco-editor.focused').waitFor();
    await editor.command('Sylvan: New Ideal File');
    await editor.page.locator('.tab.active', { hasText: 'Untitled-2' }).waitFor();
    await editor.clickLens('Show staircase');
    const boxOf = (title) =>
      editor.page
        .locator('.editor-group-container', { has: editor.page.locator('.tab.active', { hasText: title }) })
        .boundingBox();
    await expect.poll(async () => (await boxOf(/^Sylvan/)).y).toBe((await boxOf('Untitled')).y);
    const [text, manual, panel] = [await boxOf('Untitled'), await boxOf('glossary'), await boxOf(/^Sylvan/)];
    expect([manual.x, manual.y > text.y, panel.x > text.x]).toEqual([text.x, true, true]);
    expect(panel.height).toBeGreaterThanOrEqual(text.height + manual.height);
  });
});
