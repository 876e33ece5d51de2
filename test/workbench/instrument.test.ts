import { expect, test } from 'vitest';
import { allOfDegree, idealFile } from '../bench/inputs';
import { eventually, step, useEditor } from '../support/workbench';

const TEXT = 'ring QQ[x, y, z]\nI = <x^2, y^2, z^2>\nJ = <x*y, z>\n';
const editor = useEditor(
  { 'a.ideal': TEXT, 'b.ideal': 'K = <a^2, a*b, b^3>\n' },
  { settings: { 'editor.inlayHints.enabled': 'off' } },
);
const part = (selector) => editor.panel.locator(selector);
const button = (name) => editor.panel.getByRole('button', { name, exact: true });
const centre = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
};

test('the staircase as an instrument', async () => {
  await step('the cursor selects in the picture, and a generator in the picture reveals its text', async () => {
    await editor.clickLens('Show staircase');
    await eventually(part('.betti-table')).toContain('total:331');
    await editor.page.locator('.view-line', { hasText: /^I/ }).getByText('y', { exact: true }).click();
    await eventually(part('.inspector')).toContain('K^{020}');
    await part('.surface circle[data-role="generator"]').last().click({ force: true });
    await eventually(part('.inspector')).toContain('K^{002}');
    await editor.focusText();
    await eventually(editor.page.locator('#status\\.editor\\.selection')).toContain('Ln 2, Col 19 (3 selected)');
  });

  await step('the pointer shows the complex at any lattice point, and the keyboard moves and zooms', async () => {
    const [x, y] = await centre(part('.surface circle[data-role="second syzygy"]'));
    const [, top] = await centre(part('.surface circle[data-role="generator"]').last());
    await editor.page.mouse.move(x, (y + top) / 2);
    await eventually(part('.caption')).toBe('112: one edge');
    await part('.frame').press('ArrowDown');
    await eventually(part('.inspector')).toContain('K^{222}');
    const span = async () => (await centre(part('.surface circle[data-role="generator"]').nth(1)))[0] - x;
    const before = await span();
    await part('.frame').press('-');
    await expect.poll(async () => (await span()) / before).toBeCloseTo(1 / 1.5, 1);
    await part('.frame').press('0');
    await expect.poll(span).toBeCloseTo(before, 0);
  });

  await step('a click on the surface adds a generator, and one undo takes it back', async () => {
    const [x, y] = await centre(part('.surface circle[data-role="second syzygy"]'));
    await button('Edit').click();
    await editor.page.mouse.click(x, y - 22);
    await expect.poll(editor.text).toContain('I = <x^2, y^2, z^2, x*y*z>');
    await eventually(part('.betti-table')).toContain('total:463');
    await editor.page.keyboard.press('ControlOrMeta+Z');
    await expect.poll(editor.text).toBe(TEXT);
    await eventually(part('.betti-table')).toContain('total:331');
    await part('.surface circle[data-role="generator"]').first().click({ force: true });
    await expect.poll(editor.text).toContain('I = <y^2, z^2>');
    await button('Edit').click();
  });

  await step('the last good picture stays while the text is broken', async () => {
    await editor.write(TEXT.replace('J = <x*y, z>\n', ''));
    await eventually(part('.betti-table')).toContain('total:331');
    await editor.page.keyboard.press('Backspace');
    await editor.page.keyboard.press('Backspace');
    await eventually(part('.trouble')).toMatch(/last good picture.*Line 2: This bracket is not closed/);
    expect(await part('.surface circle').count()).toBe(7);
    await editor.page.keyboard.type('>');
    await expect.poll(() => part('.trouble').count()).toBe(0);
  });

  await step('layers draw the graphs', async () => {
    await editor.panel.getByText('View', { exact: true }).click();
    for (const layer of ['Planar graph', 'Buchberger graph', 'Koszul types'])
      await editor.panel.getByLabel(layer).check();
    const edges = async (role) =>
      (await part(`.surface [data-role="${role} edge"]`).getAttribute('d')).split('M').length - 1;
    expect([await edges('planar'), await edges('buchberger'), await part('.on-surface.layer').count()]).toEqual([
      3, 3, 4,
    ]);
    await editor.page.keyboard.press('Escape');
  });

  await step('the panel follows the active file unless it is pinned, and comes back after a reload', async () => {
    const open = (name) => editor.page.locator('.explorer-item', { hasText: name }).dblclick();
    await editor.focusText();
    await editor.command('File: Save All Files');
    await open('b.ideal');
    await eventually(part('h1')).toContain('K \\subseteq');
    await button('Pin').click();
    await button('Pinned').waitFor();
    // The panel has the focus, and still the file does not open over it.
    await open('a.ideal');
    await editor.lens('Betti numbers 3 3 1').waitFor();
    await Promise.all([editor.page.waitForEvent('load'), editor.command('Developer: Reload Window')]);
    await button('Pinned').click();
    await eventually(part('h1')).toContain('K \\subseteq');
    await eventually(part('.legend')).toContain('Planar graph');
  });

  await step('with 10,000 generators the matrices hold only what is in view', async () => {
    await editor.write(idealFile(allOfDegree(3, 140)));
    await eventually(part('.betti-table')).toContain('total:10011198809870');
    await editor.panel.getByRole('tab', { name: 'Resolution' }).click();
    await eventually(part('.minimap')).toContain('10011 × ');
    await part('.degree-box input').fill('70, 35, 36');
    await part('.degree-box input').press('Enter');
    await eventually(part('.matrix th.selected').first()).toContain('(70, 35, 36)');
    expect(await part('.matrix td').count()).toBeLessThan(600);
    expect(await part('.surface text').count()).toBe(3);
  });
});
