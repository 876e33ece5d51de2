import { mkdirSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { openEditor } from '../../scripts/workbench/driver.mjs';

/** One workbench with the packaged extension for a file's tests. A test that fails leaves a screenshot in out/. */
export function useEditor(files, options?) {
  const editor = {};
  beforeAll(async () => {
    Object.assign(editor, await openEditor(files, options));
  });
  afterEach(async ({ task }) => {
    mkdirSync('out', { recursive: true });
    if (task.result?.state === 'fail')
      await editor.page.screenshot({ path: `out/${task.name.replace(/\W+/g, '-').slice(0, 40)}.png` });
    expect(editor.complaints.splice(0)).toEqual([]);
  });
  afterAll(() => editor.close());
  return editor;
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
