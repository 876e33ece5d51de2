import { mkdirSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { startDesk } from '../../scripts/workbench/driver.mjs';

/** Pixels for each CSS pixel. The layout is the same, and painting few of them saves a sixth of a test's time. */
export const SCALE = process.env.SYLVAN_PICTURES ? 1 : 0.25;

/** A test ends before optimizing the workbench's code has paid. Leaving that out saves an eighth of the page's work. */
const flags = ['--js-flags=--max-opt=1'];

/** Each test gets a new window on new files. One that fails leaves a screenshot in out/. */
export function useEditor(files, options?) {
  const editor = {};
  let desk;
  beforeAll(async () => void (desk = await startDesk({ scale: SCALE, flags, ...options })));
  beforeEach(async () => void Object.assign(editor, await desk.open(files)));
  afterEach(async ({ task }) => {
    mkdirSync('out', { recursive: true });
    if (task.result?.state === 'fail')
      await editor.page.screenshot({ scale: 'css', path: `out/${task.name.replace(/\W+/g, '-').slice(0, 40)}.png` });
    await editor.close();
    expect(editor.complaints).toEqual([]);
  });
  afterAll(() => desk?.close());
  return editor;
}

/** A part of a test that goes on from the part before. A failure names it. */
export async function step(title, run) {
  try {
    await run();
  } catch (error) {
    error.message = `At “${title}”: ${error.message}`;
    throw error;
  }
}

/** What an element says, with typeset mathematics as its TeX. */
export function said(locator) {
  return locator.evaluateAll((elements) =>
    elements
      .map((element) => {
        const copy = element.cloneNode(true);
        for (const math of copy.querySelectorAll('.katex'))
          math.replaceWith(math.querySelector('annotation').textContent);
        return copy.textContent;
      })
      .join('\n'),
  );
}

export const eventually = (locator) => expect.poll(() => said(locator));
