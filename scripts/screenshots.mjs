// Makes the manual's pictures: the drawings from the core, and the screenshots from the packaged extension in a real workbench.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import UPNG from 'upng-js';
import { node, root } from './project.mjs';

node('scripts/package.mjs');
node('node_modules/vitest/vitest.mjs', 'run', 'docs/pictures', '--update');
const { openEditor } = await import('./workbench/driver.mjs');
const text = readFileSync(join(root, 'examples', 'grid-count.ideal'), 'utf8');
const settings = {
  'editor.fontSize': 13,
  'editor.inlayHints.enabled': 'off',
  'window.commandCenter': false,
  'window.title': 'Sylvan',
};
const editor = await openEditor({ 'grid-count.ideal': text }, { settings, viewport: { width: 1360, height: 1000 } });
const { page, panel } = editor;

async function shoot(name, x, y, width, height) {
  await page.waitForTimeout(1000);
  const pixels = UPNG.toRGBA8(UPNG.decode(await page.screenshot({ clip: { x, y, width, height } })));
  // A palette of 256 colours halves the size of a picture, and most of them go into the extension.
  const file = join(root, name === 'overview' ? 'media' : 'docs/pictures', `${name}.png`);
  writeFileSync(file, Buffer.from(UPNG.encode(pixels, width, height, 256)));
}

async function hoverDegree() {
  await page
    .locator('.view-line', { hasText: /^degree/ })
    .getByText('321')
    .hover();
  await editor.hoverBox.locator('img').waitFor();
}

await editor.lens('5/8').waitFor();
await editor.command('View: Close Primary Side Bar');
await shoot('step-file', 0, 35, 680, 260);
await hoverDegree();
await shoot('step-hover', 0, 35, 760, 400);
await page.keyboard.press('Escape');
await editor.clickLens('Open resolution');
await panel.locator('[data-entry="111 321"]').first().waitFor();
await page
  .locator('.view-line', { hasText: /^degree/ })
  .getByText('321')
  .click();
await shoot('step-resolution', 680, 35, 680, 942);
await hoverDegree();
await shoot('overview', 0, 35, 1360, 942);
await page.keyboard.press('Escape');
await editor.clickLens('5/8');
await panel.locator('.fence').first().waitFor();
await shoot('step-explain', 680, 35, 680, 942);
await editor.write(`${text}join 320, 021\njoin 230, 111\n`);
await page.setViewportSize({ width: 1360, height: 760 });
await editor.clickLens('Not sylvan');
await panel.locator('.gallery button').first().waitFor();
await shoot('hedges', 680, 35, 680, 702);
await editor.write('ring QQ[a..j]\n\nI = <ab, bc, cd, de, ae, af, bg, ch,\n     di, ej, fh, hj, gj, gi, fi>\n');
await editor.clickLens('Betti numbers 15');
await panel.getByRole('button', { name: '72', exact: true }).click();
await panel.getByRole('button', { name: 'abcdf', exact: true }).click();
await panel.getByRole('tab', { name: 'Betti' }).click();
await shoot('graph', 680, 35, 680, 702);
await page.setViewportSize({ width: 1360, height: 700 });
await editor.write(readFileSync(join(root, 'examples', 'conjectures.ideal'), 'utf8'));
await editor.lens('Holds in all 853').waitFor();
await editor.clickLens('False at');
await panel.getByRole('button', { name: 'inducedMatchingNumber(G) = 1' }).click();
await shoot('claim', 0, 35, 1360, 642);
await editor.close();
await import('./icon.mjs');
