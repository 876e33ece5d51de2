import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { openWindow } from '../../scripts/workbench/page-driver.mjs';
import { expectManual } from '../support/manual';
import { eventually, said, step, useEditor } from '../support/workbench';

const TEXT = 'ring QQ[x, y, z]\nI = <x^3*z, y^2*z, x^3*y^2, x^2*y^3>\ndegree 321\nentry 111 <- 321\n';

const editor = useEditor(
  { 'grid.ideal': TEXT },
  { settings: { 'remote.extensionKind': { 'sylvan.sylvan-resolutions': ['web'] } } },
);

test('from a browser’s extension to a page and a link', async () => {
  await step('the packaged extension runs in web workers, and exports the panel as a page', async () => {
    const { page, panel, folder } = editor;
    await editor.clickLens('Open resolution');
    await panel.locator('.chain').waitFor();
    const isServer = (worker) =>
      worker.evaluate('String(self.onmessage)').then((code) => /_onMessage|_messageListener|_onData/.test(code));
    expect(await Promise.all(page.workers().map(isServer))).toContain(true);
    await panel.getByText('Export', { exact: true }).click();
    await panel.getByRole('button', { name: 'Save Interactive Page' }).click();
    await expect.poll(() => page.locator('.quick-input-box input').inputValue()).toMatch(/grid\.html$/);
    await page.keyboard.press('Enter');
    const file = join(folder, 'grid.html');
    await expect.poll(() => existsSync(file) && readFileSync(file, 'utf8').endsWith('</html>\n')).toBe(true);
    expect(readFileSync(file).length).toBeLessThan(3_000_000);
    expect(readFileSync(file, 'utf8')).not.toContain(folder);
  });

  await step('offline and from a file, that page is edited, explains 5/8, and gives a link to the same', async () => {
    const { openTab, complaints } = await openWindow(editor.page.context().browser());
    const first = await openTab(pathToFileURL(join(editor.folder, 'grid.html')).href);
    expect(await first.text()).toBe(TEXT);
    await eventually(first.panel.locator('.chain')).toMatch(/S\^\{4\}/);

    await first.page.locator('.cm-line', { hasText: 'I =' }).click();
    for (const key of ['End', 'ArrowLeft']) await first.page.keyboard.press(key);
    await first.page.keyboard.type(', x*y*z');
    await first.lens('Betti numbers 5 5 1').waitFor();
    await first.pointAt('321');
    await eventually(first.hoverBox).toMatch(/the edge xy and the vertex z[^]*111 ← 321 +∅ +5\/8 +5\/8 +0/);
    expect(await first.hoverBox.locator('img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
    await first.lens('5/8').click();
    await first.panel.getByRole('button', { name: 'column y: 5/8' }).click();
    await eventually(first.panel.locator('.sum .value')).toMatch(/y.*\\tfrac\{5\}\{8\}/);
    await first.panel.locator('.fence').first().waitFor();
    await first.panel.locator('.term', { hasText: 'hedges' }).first().hover();
    await first.panel.getByRole('tooltip').getByRole('img', { name: 'Hedge' }).waitFor();

    const [text, explanation] = [await first.text(), await said(first.panel.locator('.explanation'))];
    const second = await openTab(await first.copyLink());
    expect(await second.text()).toBe(text);
    await eventually(second.panel.locator('.explanation')).toBe(explanation);
    expect(complaints).toEqual([]);
  });

  await step('the manual opens in a browser’s extension too', async () => {
    await editor.page.locator('.tab', { hasText: /^Sylvan/ }).click({ button: 'middle' });
    await expectManual(editor);
  });
});
