import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { deflateSync } from 'node:zlib';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { readFragment } from '../../client/standalone/fragment';
import { startBrowser } from '../../scripts/workbench/browser.mjs';
import { openWindow } from '../../scripts/workbench/page-driver.mjs';
import { writeSite } from '../../scripts/write-site.mjs';
import { scratchFolder, sylvan } from '../support/command';
import { HEAVY, PETERSEN } from '../support/ideals';
import { illegible, inaccessible, settled } from '../support/legibility';
import { eventually, SCALE } from '../support/workbench';

const GRID = readFileSync('examples/grid-count.ideal', 'utf8');
const folder = scratchFolder();
const addressOf = (name) => pathToFileURL(join(folder, name)).href;
const SITE = addressOf('index.html');
const linkTo = (example) => `${SITE}#v1.${deflateSync(JSON.stringify(example)).toString('base64url')}`;

let browser;
const windows = [];
async function open(address, options?) {
  windows.push(await openWindow(browser, { deviceScaleFactor: SCALE, ...options }));
  return windows.at(-1).openTab(address);
}

beforeAll(async () => {
  writeSite(folder);
  browser = await startBrowser();
});
afterEach(async () => {
  const used = windows.splice(0);
  for (const { context } of used) await context.close();
  expect(used.flatMap(({ complaints }) => complaints)).toEqual([]);
});
afterAll(() => browser.close());

test('a static host serves the site in one request, and Back returns from an example to what was typed', async ({
  onTestFinished,
}) => {
  const asked = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    response.setHeader('content-type', 'text/html').end(readFileSync(join(folder, 'index.html')));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const { page, panel, button, ...tab } = await open(`http://127.0.0.1:${server.address().port}/class/`, {
    offline: false,
  });
  expect(await tab.text()).toBe(GRID);
  await tab.write('K = cycle(4)');
  await page.getByText('Examples').click();
  expect(await page.locator('.example').count()).toBe(readdirSync('examples').length);
  await button('powers-of-cycles').click();
  await eventually(panel.locator('.filter [role=status]')).toBe('15 rows');
  await page.goBack();
  await expect.poll(tab.text).toBe('K = cycle(4)');
  await tab.lens('Betti numbers 4 4 1').waitFor();
  expect(asked).toEqual(['/class/']);
});

test('a diagnostic has its quick fix, and the picture edits the text', async () => {
  const { page, panel, ...tab } = await open(linkTo({ text: 'I = <x^2, x^3*y, y^2, z>' }));
  await page.locator('.cm-lintRange-warning').first().hover();
  const fix = tab.hoverBox.getByRole('button', { name: /Remove/ }).first();
  await fix.waitFor();
  // With the clock stopped, the edits come at the same moment, and must still be undone one by one.
  await page.clock.setFixedTime(Date.now());
  await fix.click();
  await expect.poll(tab.text).toBe('I = <x^2, y^2, z>');
  await panel.getByRole('button', { name: 'Edit', exact: true }).click();
  await settled(panel);
  await panel.locator('.surface circle[data-role="generator"]').first().click({ force: true });
  await tab.lens('Betti numbers 2 1').waitFor();
  await page.keyboard.press('ControlOrMeta+Z');
  await expect.poll(tab.text).toBe('I = <x^2, y^2, z>');
  await page.keyboard.press('ControlOrMeta+Z');
  await expect.poll(tab.text).toBe('I = <x^2, x^3*y, y^2, z>');
});

test('the editor’s keys, its lenses and a paste behave as in VS Code', async () => {
  const { page, ...tab } = await open(SITE);
  const { keyboard } = page;
  await tab.lens('5/8').hover();
  await page.waitForTimeout(800);
  expect(await tab.hoverBox.count()).toBe(0);

  await tab.write('I = <x^2, y>\n');
  for (const [typed, key] of [
    ['J = I', 'Enter'],
    ['K = radi', 'Tab'],
  ]) {
    await keyboard.type(typed);
    await page.locator('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)').waitFor();
    // The list takes no key in its first moment.
    await page.waitForTimeout(300);
    await keyboard.press(key);
  }
  await expect.poll(tab.text).toMatch(/^I = <x\^2, y>\nJ = I\nK = radical/);

  const script = 'R = QQ[a,b];\nI = monomialIdeal(a^2, a*b)';
  await page.evaluate((text) => navigator.clipboard.writeText(text), script);
  for (const key of ['ControlOrMeta+A', 'ControlOrMeta+V']) await keyboard.press(key);
  await expect.poll(tab.text).toMatch(/^ring QQ\[a, b\]\s+I = <a\^2, a\*b>/);
  await keyboard.press('ControlOrMeta+Z');
  await expect.poll(tab.text).toBe(script);
  await page.locator('.cm-lintRange').first().waitFor();
  await keyboard.press('ControlOrMeta+.');
  await tab.button('Convert from Macaulay2').press('Enter');
  await tab.lens('Betti numbers 2 1').waitFor();
});

test('a link holds a table’s filter, and a long text opens at its ideal', async () => {
  const first = await open(linkTo({ text: `${'#\n'.repeat(200)}table cycle(n) for n in 4..7` }));
  await first.lens('Open the table').waitFor();
  await first.panel.getByLabel('Filter the rows').fill('not CM');
  await eventually(first.panel.locator('.filter [role=status]')).toBe('3 of 4 rows');
  const inAddress = async () => JSON.stringify(await readFragment(new URL(first.page.url()).hash));
  await expect.poll(inAddress).toContain('not CM');
  const { panel } = await windows[0].openTab(await first.copyLink());
  await eventually(panel.locator('.filter [role=status]')).toBe('3 of 4 rows');
});

test('a page that is written again says so after a reload', async () => {
  const write = (text) => writeFileSync(join(folder, 'again.html'), sylvan(text, 'page').stdout);
  write('I = <x>');
  const { page, ...tab } = await open(addressOf('again.html'));
  await tab.write('I = <y>');
  write('I = <z>');
  await page.reload();
  await eventually(tab.message).toMatch(/file has changed/);
  expect(await tab.text()).toBe('I = <y>');
  await tab.button('Reset').click();
  await expect.poll(tab.text).toBe('I = <z>');
});

test('a reload loses nothing, even at once, or of a text too long for a link', async () => {
  const { page, ...tab } = await open(SITE);
  await tab.write('I = <a, b');
  await page.reload();
  await expect.poll(tab.text).toBe('I = <a, b');
  await tab.write(`J = <c>\n${`# ${'<'.repeat(1000)}\n`.repeat(110)}`);
  await eventually(tab.message).toMatch(/past the limit of 600,000/);
  await page.reload();
  await tab.lens('Betti numbers 1').waitFor();
  await page.getByText('More').click();
  const saved = await tab.download(tab.button('Save the text as an .ideal file'));
  expect(readFileSync(await saved.path()).length).toBe(8 + 110 * 1003);
});

test('a stranger’s text stays text, in a file, in a link and in what Save makes of them', async () => {
  const attack = '</script><script>document.title="taken"</script><img src=x onerror=alert(1)><!-- <script>';
  const text = `# ${attack}\nI = <x^2, y>\n`;
  writeFileSync(join(folder, 'a.ideal'), text);
  execFileSync(process.execPath, ['dist/cli.js', 'page', join(folder, 'a.ideal'), '-o', join(folder, 'a.html')], {
    stdio: 'ignore',
  });
  const written = await open(addressOf('a.html'));
  expect(await written.text()).toBe(text);

  const broken = `${text}G = graph6("<b>[a](b)")\n`;
  const linked = await open(
    linkTo({ name: attack, text: broken, panel: { place: { uri: attack, name: attack, occurrence: 0 } } }),
  );
  await linked.page.locator('.cm-lintRange-error').first().hover();
  await linked.hoverBox.waitFor();
  await (await linked.download(linked.button('Save'))).saveAs(join(folder, 'b.html'));
  const saved = await open(addressOf('b.html'));
  expect(await saved.text()).toBe(broken);
  await saved.lens('Betti numbers 2 1').waitFor();
  for (const { page } of [written, linked, saved]) {
    expect(await page.locator('img:not(.cm-widgetBuffer), a').count()).toBe(0);
    expect(await page.title()).toMatch(/ · Sylvan$/);
  }
});

test('the policy lets no other script run, and nothing be fetched', async () => {
  const { page } = await open(SITE);
  for (const frame of page.frames()) {
    const ran = await frame.evaluate(async () => {
      document.body.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
      return [
        window.ran,
        await fetch('data:,a').then(
          () => true,
          () => false,
        ),
      ];
    });
    expect(ran).toEqual([undefined, false]);
  }
  expect(windows[0].complaints.splice(0).join()).toMatch(/script-src[^]*default-src 'none'/);
});

test.each([
  [linkTo({ text: GRID }).slice(0, -9), /damaged/],
  [linkTo({ text: ' '.repeat(50_000_000) }), /expands past the limit/],
])('a link that cannot be read gets a message, and no other ideal in its place (%#)', async (address, message) => {
  const { page, panel, ...tab } = await open(address);
  await eventually(tab.message).toMatch(message);
  await eventually(panel.locator('.empty')).toMatch(/no ideal here/);
  await tab.write('I = <x, y>');
  await panel.locator('.facts').waitFor();
  await expect.poll(() => page.url()).not.toBe(address);
});

test('a link’s selection that does not suit its ideal does no harm', async () => {
  const big = 2 ** 40;
  const entry = { to: [1, 1, 1], from: [3, 2, 1] };
  const states = [
    { tab: 'resolution', map: big, order: [0, 0, 7], slice: big, picture: 'slices', selected: [big, 0, 1] },
    { cell: { i: big, total: '9' }, selected: [1] },
    {
      tab: 'degree',
      explained: { ...entry, faces: { row: [big], column: [9] }, overRing: { i: 1, row: 5, column: big } },
    },
    { tab: 'hedges', explained: { to: [3, 2, 1], from: [0, 0, 0] }, selected: [0, 0, 0] },
  ];
  const { page, panel } = await open(SITE);
  for (const [name, state] of states.entries()) {
    const place = { uri: '', name: 'I', occurrence: 0 };
    await page.goto(linkTo({ name: `${name}`, text: GRID, selection: [big, 0], panel: { ...state, place } }));
    await eventually(panel.locator('.file')).toBe(`${name}.ideal`);
    await settled(panel);
    await panel.getByRole('tab', { name: 'Decomposition' }).click();
    await panel.locator('.decomposition .chips').first().waitFor();
  }
});

test('long work shows its progress and can be cancelled, in the panel and in the text', async () => {
  const { page, panel, ...tab } = await open(linkTo({ text: HEAVY }));
  await tab.lens('Open resolution').click();
  await panel.locator('.progress').getByRole('button', { name: 'Cancel' }).click();
  await panel.getByRole('button', { name: 'Try again' }).first().waitFor();
  await tab.write('I = cycle(16)^4');
  await eventually(page.locator('.work')).toMatch(/Betti numbers: \d+% of the budget/);
  await page.locator('.work button').click();
  await tab.lens('Try again').waitFor();
  await page.locator('.work').waitFor({ state: 'detached' });
});

test.each([
  ['light', GRID],
  ['dark', PETERSEN],
])('on a phone, in the %s theme, all can be read', async (colorScheme, text) => {
  const phone = { viewport: { width: 375, height: 667 }, isMobile: true, hasTouch: true };
  const { page, panel, lens } = await open(linkTo({ text }), { ...phone, colorScheme });
  const faults = [];
  const look = async () => {
    await settled(panel);
    faults.push(...(await illegible(panel)), ...(await inaccessible(panel)));
  };
  await settled(panel);
  const { x, y } = await panel.locator('.figure').boundingBox();
  const touch = await page.context().newCDPSession(page);
  for (const [step, type] of ['touchStart', 'touchMove', 'touchMove', 'touchMove'].entries())
    await touch.send('Input.dispatchTouchEvent', { type, touchPoints: [{ x: x + 10, y: y + 30 - 25 * step }] });
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect.poll(() => page.locator('#desk').evaluate((desk) => desk.scrollTop)).toBeGreaterThan(20);
  await lens('Betti numbers').tap();
  await look();
  await panel.locator('.betti-table .totals button').last().tap();
  await panel.locator('.cell .chips button').first().tap();
  await look();
  await panel.locator('.terms button').first().tap();
  await panel.locator('.fence-count').waitFor();
  await look();
  expect([...faults, ...(await inaccessible(page))]).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);

  const isDark = () =>
    panel.locator('body').evaluate((body) => parseInt(getComputedStyle(body).backgroundColor.slice(4)) < 128);
  expect(await isDark()).toBe(colorScheme === 'dark');
  await page.emulateMedia({ colorScheme: colorScheme === 'dark' ? 'light' : 'dark' });
  await expect.poll(isDark).toBe(colorScheme !== 'dark');
});

test('a new name keeps the undo history, a paste after a line is converted, and a link keeps a dragged vertex', async () => {
  const { page, panel, ...tab } = await open(linkTo({ text: 'G = cycle(5)' }));
  const vertex = panel.locator('.diagram circle').first();
  await vertex.hover();
  await page.mouse.down();
  await page.mouse.move(900, 250, { steps: 3 });
  await page.mouse.up();
  const { x } = await vertex.boundingBox();
  const second = await open(await tab.copyLink());
  await second.panel.getByRole('button', { name: 'Reset' }).waitFor();
  await expect
    .poll(async () => (await second.panel.locator('.diagram circle').first().boundingBox()).x)
    .toBeCloseTo(x, -1);

  await page.bringToFront();
  await page.evaluate(() => navigator.clipboard.writeText('monomialIdeal(a*b, c)'));
  await page.locator('.cm-line').click();
  for (const key of ['End', 'ControlOrMeta+V']) await page.keyboard.press(key);
  await expect.poll(tab.text).toMatch(/^G = cycle\(5\)\n[^]*<a\*b, c>$/);
  await page.getByText('More', { exact: true }).click();
  await page.getByLabel('Name').fill('');
  await page.keyboard.type('my notes');
  await eventually(panel.locator('.file')).toBe('my notes.ideal');
  await page.locator('.cm-content').focus();
  await page.keyboard.press('ControlOrMeta+Z');
  await expect.poll(tab.text).toBe('G = cycle(5)monomialIdeal(a*b, c)');
});

test('an export that the browser will not copy is not called copied', async () => {
  const { page, panel } = await open(linkTo({ text: GRID }));
  await panel.getByText('Export', { exact: true }).click();
  for (const frame of page.frames())
    await frame.evaluate(() => void (navigator.clipboard.write = () => Promise.reject(new Error('Denied'))));
  await panel.getByRole('button', { name: 'Copy Betti table as text' }).click();
  await eventually(panel.locator('.toast')).toContain('Not copied: Betti table as text');
  expect(await page.getByLabel('The text to copy').inputValue()).toContain('total: 5 5 1');
});
