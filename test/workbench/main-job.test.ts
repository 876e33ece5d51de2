import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readLines } from '../support/command';
import { HEAVY } from '../support/ideals';
import { eventually, step, useEditor } from '../support/workbench';

const example = (name) => readLines(`examples/${name}.ideal`);
const editor = useEditor({ 'a.ideal': example('grid-count') }, { settings: { 'sylvan.budget': 1000 } });
const part = (selector, options?) => editor.panel.locator(selector, options);
const button = (name) => editor.panel.getByRole('button', { name, exact: true });

test('from a hover to an explained entry and an export', async () => {
  await step('hovering 321 shows the edge xy and the vertex z, with 5/8, 1/4 and 1/8', async () => {
    await editor.lens('Betti numbers 5 5 1').waitFor();
    await editor.command('View: Close Primary Side Bar');
    await editor.page
      .locator('.view-line', { hasText: /^degree/ })
      .getByText('321')
      .hover();
    await eventually(editor.hoverBox).toMatch(/the edge xy and the vertex z[^]*1\/4[^]*5\/8[^]*1\/8/);
    expect(await editor.hoverBox.locator('img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(40);
    await editor.page.keyboard.press('Escape');
  });

  await step('the lens opens the resolution beside the staircase', async () => {
    await editor.clickLens('Open resolution');
    await eventually(part('[data-entry="111 321"]')).toBe('\\tfrac{5}{8}\n\\tfrac{5}{8}\n0');
    const dots = (role) => part(`.surface circle[data-role="${role}"]`).count();
    expect([await dots('generator'), await dots('first syzygy'), await dots('second syzygy')]).toEqual([5, 5, 1]);
  });

  await step('a click on a degree selects it in the picture and in the matrices', async () => {
    await part('.surface circle[data-role="second syzygy"]').click({ force: true });
    await eventually(part('.inspector')).toMatch(/K\^\{331\} hollow triangle/);
    await eventually(part('.matrix th.selected')).toContain('K^{331}');
    await part('.matrix th.degree', { hasText: '231' }).first().click();
    await eventually(part('.inspector')).toMatch(/K\^\{231\} edge and vertex/);
    expect(await part('.pointer .ring:not(.hovered)').count()).toBe(1);
  });

  await step('a click on 5/8 finds the five grid paths, and the keyboard steps through the lattice paths', async () => {
    await button('F0 ← F1').click();
    await part('[data-entry="111 321"]').first().click();
    await eventually(part('.grid-count')).toContain('5 of the 8 grid paths');
    expect(await part('.grid-path').count()).toBe(5);
    await eventually(part('.theorem')).toContain('Theorem 3.1 (3)');
    const drawn = () => part('.trace .path').getAttribute('points');
    const first = await drawn();
    await button('Next path').press('ArrowRight');
    await eventually(part('.stepper')).toContain('Path 2 of 3');
    await expect.poll(drawn).not.toBe(first);
  });

  await step('Escape goes back to the entry, where the keyboard goes on', async () => {
    await editor.page.keyboard.press('Escape');
    await expect.poll(() => part('.explanation').count()).toBe(0);
    await editor.page.keyboard.press('ArrowDown');
    await editor.page.keyboard.press('Enter');
    await eventually(part('.sum .value')).toContain('D^{021,\\,321}_{\\varnothing,\\,x} = \\tfrac{1}{8}');
  });

  await step('row x and column yz of 111 ← 131 is −4/9, with one path, r = 1 and nine hedgerows', async () => {
    await editor.write(example('ridge'));
    await eventually(part('.chain')).toContain('S^{3}');
    await expect.poll(() => part('.explanation').count()).toBe(0);
    await button('F1 ← F2').click();
    await part('[data-entry="111 131"]').nth(2).click();
    await eventually(part('.sum .value')).toContain(
      'D^{111,\\,131}_{x,\\,yz} = -\\tfrac{4}{9} is the sum over 1 lattice path',
    );
    await eventually(part('.theorem')).toMatch(/Theorem 4.1 \(3\)[^]*r = 1/);
    await eventually(part('.hedgerow-count')).toContain('there are 9 hedgerows');
    await eventually(part('.fence .total')).toBe(Array(4).fill('w = -1').join('\n'));
    expect(await part('.figure-one .node.taken').count()).toBe(3);
  });

  await step('an entry over the ring is explained from its block, and the certificate holds', async () => {
    await button('← Back').click();
    await button('Over the ring').click();
    await part('.ring [data-entry="111 131"]').click();
    await eventually(part('.induced')).toMatch(/^The entry y\^\{2\} [^]* xy - xz \+ yz to z - x, [^]* 1 times z - x/);
    await button('← Back').click();
    await button('Verify').click();
    await eventually(part('.certificate')).toContain('Verified');
  });

  await step('exports are copied and saved', async () => {
    await editor.panel.getByText('Export', { exact: true }).click();
    await button('Copy Resolution for Macaulay2').click();
    await expect
      .poll(() => editor.page.evaluate(() => navigator.clipboard.readText()))
      .toContain('I = ideal (x*y, y^3, z);');
    await button('Save Staircase as SVG').click();
    await expect.poll(() => editor.page.locator('.quick-input-box input').inputValue()).toMatch(/I-staircase\.svg$/);
    await editor.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await expect.poll(() => readFileSync(join(editor.folder, 'I-staircase.svg'), 'utf8')).toContain('>131</text>');
  });

  await step('refusals, long work and a paste', async () => {
    await step('changing QQ to ZZ/2 makes 10 15 6 into 10 15 7 1, and the other kind is one click away', async () => {
      await editor.write(example('projective-plane'));
      await editor.lens('Betti numbers 10 15 6').waitFor();
      await editor.lens('depend on the characteristic').waitFor();
      await editor.page.locator('.view-line', { hasText: /^ring/ }).getByText('QQ').dblclick();
      await editor.page.keyboard.type('ZZ/2');
      await editor.lens('Betti numbers 10 15 7 1').waitFor();
      await eventually(part('.resolution .notice')).toMatch(/characteristic 2: in degree abcdef/);
      await button('Show the noncanonical resolution').last().click();
      await button('F2 ← F3').click();
      await eventually(part('.matrix thead .degree')).toBe('abcdef');
      expect(await button('Noncanonical').getAttribute('aria-pressed')).toBe('true');
    });

    await step('a long computation shows its progress and can be cancelled', async () => {
      await editor.write(HEAVY);
      await eventually(part('h1')).toContain('[a, b, c, d]');
      await button('Canonical').click();
      await eventually(part('.progress')).toContain('The canonical sylvan resolution');
      await button('Cancel').click();
      await eventually(part('.resolution .notice')).toContain('cancelled');
      await editor.command('Sylvan: Retry Cancelled Computations');
      await eventually(part('.progress')).toContain('The canonical sylvan resolution');
      await button('Cancel').click();
    });

    await step("Macaulay2's output is converted as it is pasted", async () => {
      await editor.write('             3           2    3 2   2 3\no7 = ideal (x z, x*y*z, y z, x y , x y )\n');
      await expect.poll(editor.text).toMatch(/<x\^3\*z, x\*y\*z, y\^2\*z, x\^3\*y\^2, x\^2\*y\^3>/);
      await editor.lens('Betti numbers 5 5 1').waitFor();
    });
  });
});
