import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PETERSEN } from '../support/ideals';
import { illegible, settled } from '../support/legibility';
import { eventually, step, useEditor } from '../support/workbench';

const TEXT = `${PETERSEN}\ndegree abc\nJ = dual(I)\n`;
const editor = useEditor({ 'a.ideal': TEXT }, { viewport: { width: 1366, height: 768 } });
const part = (selector, options?) => editor.panel.locator(selector, options);
const button = (name) => editor.panel.getByRole('button', { name, exact: true });
const tab = (name) => editor.panel.getByRole('tab', { name }).click();
const openTab = () => eventually(part('[role=tab][aria-selected=true]'));
const count = (role) => expect.poll(() => part(`.frame circle[data-role="${role}"]`).count());
const edges = (role) =>
  expect.poll(async () => (await part(`.figure [data-role="${role}"]`).getAttribute('d')).split('M').length - 1);
const type = async (degree) => {
  await part('.degree-box input').fill(degree);
  await part('.degree-box input').press('Enter');
};

test('the Petersen graph, and others', async () => {
  await step('each lens lands on what it names', async () => {
    await editor.command('View: Close Primary Side Bar');
    await editor.clickLens('Open resolution');
    await eventually(part('[data-entry="ab abc"]')).toMatch(/^-?c$/);
    await editor.clickLens('first syzygy');
    await eventually(part('.homology')).toBe('\\widetilde H_{0} K^{abc} = \\mathbb{Q}');
    await editor.clickLens('15 generators');
    await eventually(part('.cell h2')).toContain('= 15 generators');
    await eventually(part('h1')).toContain('J');
    await editor.clickLens('Betti numbers 15 45');
    await eventually(part('.facts')).toContain('I has projective dimension 6, regularity 4');
    await tab('Resolution');
    await editor.clickLens('Show graph');
    await openTab().toBe('Betti');
    await edges('link').toBe(15);
  });

  await step(
    'a cell lists its multidegrees, and a degree lights its subgraph and leads to an entry, and back',
    async () => {
      await button('72').click();
      await eventually(part('.cell h2')).toContain('\\beta_{2,5} = 72, in 2 orbits');
      await eventually(part('.cell .chips')).toMatch(/abcde.*orbit of 12.*abcdf.*orbit of 60$/);
      await button('abcde').click();
      await count('lit node').toBe(5);
      await edges('lit link').toBe(5);
      await eventually(part('.complex figcaption')).toContain('The whole complex');
      await expect.poll(() => part('.terms button').count()).toBe(5);
      await part('.terms button').first().click();
      await eventually(part('.explanation h2')).toContain('abc \\leftarrow abcde');
      await part('.symmetries select').selectOption({ label: '(a f)(b h)(e i)(g j)' });
      await eventually(part('.explanation h2')).toContain('cfh \\leftarrow cdfhi');
      await eventually(part('.moved')).toContain('The whole block matches');
      await expect.poll(() => part('.degree-box input').inputValue()).toBe('cdfhi');
      await part('.symmetries select').selectOption({ index: 0 });
      await eventually(part('.explanation h2')).toContain('abc \\leftarrow abcde');
      await button('← Back').click();
      await part('.degree').press('Escape');
      await eventually(part('.cell [aria-pressed=true]')).toBe('abcde');
    },
  );

  await step('more facts have the group, and a bad prime leads to an entry that has it', async () => {
    await button('Close').click();
    await button('More facts').click();
    await eventually(part('.more')).toContain('has order 120');
    await part('.symmetries select').selectOption({ index: 1 });
    await part('.traces').waitFor();
    await button('3').click();
    await eventually(part('.explanation .value')).toContain('tfrac{1}{18}');
    await button('← Back').click();
    await button('Fewer facts').click();
  });

  await step('the degree box takes a monomial, and says what is wrong with another', async () => {
    await type('a*b*q');
    await eventually(part('.degree-box [role=alert]')).toMatch(/q/);
    await type('a b c d e f g h i j');
    await eventually(part('.homology')).toContain('\\mathbb{Q}^{4}');
    await eventually(part('.complex')).toMatch(/collaps/);
  });

  await step('a prime lights its vertex cover', async () => {
    await tab('Decomposition');
    await part('.chips button').first().click();
    await count('cover node').toBe(6);
  });

  await step('a dragged vertex stays where it is dropped, also in the exports', async () => {
    const copied = async (title) => {
      await editor.panel.getByText('Export', { exact: true }).click();
      await button(`Copy ${title}`).click();
      await eventually(part('.toast')).toBe(`Copied: ${title}.`);
      await editor.page.keyboard.press('Escape');
    };
    const clipboard = () => editor.page.evaluate(() => navigator.clipboard.readText());
    await copied('Graph as TikZ');
    await expect.poll(clipboard).toContain('sylvan cover node');
    const before = await clipboard();
    const vertex = part('.diagram circle').first();
    const { x, y } = await vertex.boundingBox();
    await vertex.hover();
    await editor.page.mouse.down();
    await editor.page.mouse.move(x + 100, y + 20, { steps: 3 });
    await editor.page.mouse.up();
    await expect.poll(async () => (await vertex.boundingBox()).x - x).toBeGreaterThan(70);
    await copied('Betti table as text');
    await expect.poll(clipboard).toMatch(/^# ring QQ[^]*total: 15 45 87/);
    await copied('Graph as TikZ');
    await expect.poll(async () => (await clipboard()).includes('tikz') && (await clipboard()) !== before).toBe(true);

    await editor.panel.getByText('Export', { exact: true }).click();
    await button('Save Graph as PNG').click();
    await expect.poll(() => editor.page.locator('.quick-input-box input').inputValue()).toMatch(/I-graph\.png$/);
    await editor.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    const png = () => readFileSync(join(editor.folder, 'I-graph.png'));
    await expect.poll(() => png().toString('latin1', 1, 4)).toBe('PNG');
    expect(png().readUInt32BE(16)).toBeGreaterThan(900);
  });

  await step(
    'the overview of a map leads to its entries, and the diagram of degrees follows the selection',
    async () => {
      await type('');
      await tab('Resolution');
      await button('F2 ← F3').click();
      await settled(editor.panel);
      const first = await part('.matrix tbody td').first().getAttribute('data-entry');
      await part('.minimap').click({ position: { x: 80, y: 38 } });
      await expect.poll(() => part('.matrix tbody td').first().getAttribute('data-entry')).not.toBe(first);
      await settled(editor.panel);
      expect(await part('.matrix td.active:not(.zero)').count()).toBe(1);
      await editor.panel.getByLabel('The picture', { exact: true }).selectOption('degrees');
      await type('abcde');
      await eventually(part('.legend')).toContain('Only the neighbours of abcde');
      expect(await illegible(editor.panel)).toEqual([]);
    },
  );

  await step('a pinned panel keeps its ideal, and another opens beside it', async () => {
    await button('Pin').click();
    await button('Pinned').waitFor();
    await editor.clickLens('15 generators');
    const frames = editor.page.locator('iframe.webview.ready');
    await expect.poll(() => frames.count()).toBe(2);
    const panels = [0, 1].map((at) => frames.nth(at).contentFrame().frameLocator('#active-frame'));
    await eventually(panels[1].locator('h1')).toMatch(/^J/);
    await eventually(panels[0].locator('h1')).toMatch(/^I/);
    await panels[0].getByRole('tab', { name: 'Betti' }).click();
    await eventually(panels[0].locator('.totals')).toContain('total:154587');
    for (const panel of panels) {
      await settled(panel);
      expect(await illegible(panel)).toEqual([]);
    }
    await editor.page.locator('.tab', { hasText: 'Sylvan: I' }).getByRole('button', { name: /Close/ }).click();
    await expect.poll(() => frames.count()).toBe(1);
  });

  await step('other ideals in turn', async () => {
    await step(
      'a map opens on the entries of a selected row or says that it has none, and End shows its last rows',
      async () => {
        await editor.write('I = <a^2, a*b, a*c, b^3>');
        await eventually(part('h1')).toContain('[a, b, c]');
        await tab('Resolution');
        await type('a*b^3');
        await settled(editor.panel);
        await button('F1 ← F2').click();
        await eventually(part('.resolution > .hint')).toContain('no entry in this map');
        await editor.write('I = cycle(12)');
        await eventually(part('h1')).toContain('x_{12}');
        await type('x_1*x_2*x_3*x_9*x_10*x_11');
        await settled(editor.panel);
        await button('F3 ← F4').click();
        await expect.poll(() => part('.resolution > .hint').count()).toBe(0);
        await expect.poll(() => part('.matrix td.lit:not(.zero)').count()).toBeGreaterThan(0);
        const rows = await part('.matrix tbody tr').count();
        await part('.matrix').press('End');
        await settled(editor.panel);
        expect([await part('.matrix td.active.bottom').count(), await part('.matrix tbody tr').count()]).toEqual([
          1,
          rows,
        ]);
      },
    );

    await step(
      'a selection outlasts an edit, a wide table leaves the facts in view, and a complex opens as one',
      async () => {
        await editor.write('I = cycle(12) + <x_1*x_4>');
        await tab('Betti');
        await eventually(part('.totals')).toContain('total:13');
        expect(await part('.degree-box input').inputValue()).toBe('x₁x₂x₃x₉x₁₀x₁₁');
        const { y, height } = await part('.facts p').first().boundingBox();
        expect(y + height).toBeLessThan(746);
        await editor.write('I = stanleyReisner({1,2,3}, {2,3,4}, {4,5}, {5,6,7}, {1,7}, {8})');
        await editor.clickLens('Show complex');
        await eventually(part('.legend')).toContain('Stanley–Reisner');
      },
    );

    await step('the slider goes through the slices', async () => {
      await editor.write('I = <a, b, c, d>^3');
      await count('generator').toBe(10);
      await editor.panel.getByLabel('The slice').press('ArrowRight');
      await count('generator').toBe(6);
      await type('a*d^2');
      await eventually(part('.slider .level')).toBe('d^{2}');
      await button('All').click();
      await count('generator').toBe(20);
    });
  });
});
