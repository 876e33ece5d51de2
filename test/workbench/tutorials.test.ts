// Follows each tutorial step by step. What is typed is taken from its page, and what is clicked must be named there.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { blocksOf, lacks, readLines } from '../support/command';
import { compiled } from '../support/latex';
import { illegible, inaccessible, settled } from '../support/legibility';
import { eventually, said, step, useEditor } from '../support/workbench';

const editor = useEditor({ 'notes.txt': '' }, { viewport: { width: 1366, height: 768 } });
const part = (selector, options?) => editor.panel.locator(selector, options);

function reading(page) {
  const named = (words) => {
    expect(readLines(page).replaceAll('\n', ' ')).toContain(`**${words}**`);
    return words;
  };
  return {
    named,
    ideals: blocksOf(page, 'ideal'),
    lens: (words) => editor.clickLens(named(words)),
    press: (words) => editor.panel.getByRole('button', { name: named(words), exact: true }).click(),
  };
}

const columnOf = async (degree) => (await said(part(`[data-entry$=" ${degree}"]`))).replace(/\\,|\\tfrac|[ {}]/g, '');

test('the two tutorials', async () => {
  await step('from five generators to 5/8', async () => {
    const { named, ideals, lens, press } = reading('docs/tutorial.md');
    await editor.command(named('Sylvan: New Ideal File'));
    await editor.lens(named('Betti numbers 5 5 1')).waitFor();
    expect(await editor.text()).toContain(ideals[0]);
    await lens('Show staircase');
    await expect.poll(() => part('.surface circle').count()).toBe(11);
    await lens('Open resolution');
    await press('Over the ring');
    await expect.poll(() => columnOf('321')).toMatch(/-14y\^2\n-58x\^2y\n-18x\^3\nz/);
    await editor.pointAt('321');
    await eventually(editor.hoverBox).toContain('the edge xy and the vertex z');
    await editor.page.keyboard.press('Escape');
    await lens('x: 5/8, y: 5/8, z: 0');
    await eventually(part('.meaning')).toMatch(/^A random walk down from 321.*111 with chance \\tfrac\{5\}\{8\}\.$/);
    await eventually(part('.theorem')).toContain('Theorem 3.1 (3) in Ordog');
    await eventually(part('.grid-count')).toContain(
      'the 3 lattice paths above make 2 \\cdot 2 + 1 \\cdot 1 = 5 of the 8',
    );
    expect(await part('.grid-path.on-show').count()).toBe(2);
    await press('1,000 times');
    await eventually(part('.tally [role=status]')).toContain('of 1,000');
  });

  await step('each term of that explanation has its definition, on hover and on focus', async () => {
    const card = editor.panel.getByRole('tooltip');
    await part('.hedgerows .term', { hasText: 'stakes' }).first().hover();
    await eventually(card).toMatch(/^Stake\. .*Definition 2\.2/);
    await card.locator('svg').waitFor();
    const [term, own] = [await part('.term[aria-describedby]').boundingBox(), await card.boundingBox()];
    expect(own.y + own.height <= term.y || term.y + term.height <= own.y).toBe(true);
    expect(await inaccessible(editor.panel)).toEqual([]);
    await editor.page.mouse.move(0, 0);
    await part('.meaning .term').first().focus();
    await editor.page.keyboard.press('Tab');
    await eventually(card).toMatch(/^Generator\./);
    await editor.page.keyboard.press('Escape');
    await card.waitFor({ state: 'detached' });
    const terms = await part('.explanation .term').evaluateAll((all) => all.map(({ dataset }) => dataset.term));
    expect(terms).toEqual(
      expect.arrayContaining(['hedge', 'stake', 'shrubbery', 'hedgerow', 'fence', 'weight', 'turn']),
    );
    expect(await said(part('.explanation annotation'))).not.toMatch(/\bS\b/);
  });

  await step('the chosen hedges send 321 to 111', async () => {
    const { ideals, lens, press } = reading('docs/tutorial.md');
    await editor.write(ideals[1]);
    await editor.lens('shrubbery').waitFor();
    await lens('Open resolution');
    await press('Noncanonical');
    await expect.poll(() => columnOf('321')).toBe('0\n-x^2y\n0\nz\n·');
    await press('Verify');
    await eventually(part('.certificate')).toContain('Verified');
    await press('Canonical');
  });

  await step('coming from Macaulay2: a graph, a claim that fails and one that holds', async () => {
    const { named, ideals, lens, press } = reading('docs/from-macaulay2.md');
    await editor.write(ideals[0]);
    await lens('Betti numbers 15 45 87 100 60 20 4');
    for (const words of ['S/G', 'G', '72', 'orbit of 60', 'abdeg']) await press(words);
    await eventually(part('.homology')).toContain('\\widetilde H_{1}');
    await part('.terms button').first().click();
    await eventually(part('.steps')).toMatch(/Start with .*Its rim is .*Drop .*Its circuit is/);
    await settled(editor.panel);
    expect(await illegible(editor.panel)).toEqual([]);

    await editor.write('');
    await expect.poll(editor.text).toBe('');
    await editor.page.keyboard.type(ideals[1].trim(), { delay: 10 });
    await expect.poll(editor.text).toBe('claim reg(S/G) == inducedMatchingNumber(G) for G in graphs(2..6)');
    await editor.page.keyboard.press('Escape');
    await lens('False at G = DpS (the pentagon): reg(S/G) = 2 and inducedMatchingNumber(G) = 1');
    await expect.poll(() => part('.diagram circle').count()).toBe(5);
    await eventually(part('.betti-table')).toContain('total:551');
    await press('reg(S/G) = 2, of the quotient');
    await eventually(part('.betti-table .lit')).toBe('1');
    await press('inducedMatchingNumber(G) = 1');
    await eventually(part('.reason')).toContain('A largest induced matching');
    await settled(editor.panel);
    expect([await illegible(editor.panel), await inaccessible(editor.panel)]).toEqual([[], []]);

    await editor.write(ideals[2]);
    for (const words of ['Holds in all 1,043 cases', 'Holds in all 392 cases'])
      await editor.lens(named(words)).waitFor();

    await editor.write(ideals[3]);
    await lens('Open the table');
    await eventually(part('.filter [role=status]')).toBe('6 rows');
    await expect.poll(() => part('.thumbnail path[d]').count()).toBe(12);
    await part('.rows tbody tr').first().getByRole('button').last().click();
    await eventually(part('.case-bar')).toContain('This ideal is G^2 at');
  });

  if (!lacks(['pdflatex', 'tikz.sty'], 'compiling the tutorial’s figure'))
    await step('a figure in a paper', figureInPaper);
});

async function figureInPaper() {
  const { named, ideals, lens } = reading('docs/from-macaulay2.md');
  await editor.write(ideals[0]);
  await lens('Show graph');
  await eventually(part('h1')).toMatch(/^G /);
  await editor.panel.getByText(named('Export'), { exact: true }).click();
  await editor.panel.getByRole('button', { name: `Save ${named('Graph as TikZ')}` }).click();
  await expect.poll(() => editor.page.locator('.quick-input-box input').inputValue()).toMatch(/G-graph\.tex$/);
  await editor.page.keyboard.press('Enter');
  const file = join(editor.folder, 'G-graph.tex');
  await expect.poll(() => existsSync(file) && readLines(file)).toContain('\\end{tikzpicture}');
  expect(compiled(editor.folder, blocksOf('docs/from-macaulay2.md', 'latex')[0])).toContain('(1 page');
}
