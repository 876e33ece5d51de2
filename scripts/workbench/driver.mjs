// Drives the packaged extension in a real workbench as a user does: for the tests and for the screenshots.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { root } from '../project.mjs';
import { startBrowser } from './browser.mjs';
import { startWorkbench } from './server.mjs';

const CALM = {
  'editor.minimap.enabled': false,
  'editor.cursorBlinking': 'solid',
  'workbench.reduceMotion': 'on',
  'editor.fontSize': 15,
  'editor.hover.above': false,
  'breadcrumbs.enabled': false,
  'files.autoSave': 'off',
  'workbench.colorTheme': 'Default Light Modern',
  'workbench.activityBar.location': 'hidden',
};

/** A workbench with the packaged extension, and a browser for it. Each window that it opens shares nothing with the others. */
export async function startDesk({ settings, trust, flags, ...view } = {}) {
  const workbench = await startWorkbench({
    vsix: join(root, 'sylvan.vsix'),
    settings: { ...CALM, ...settings },
    trust,
  });
  const browser = await startBrowser(flags);
  return {
    open(files) {
      workbench.configure({});
      return openWindow(workbench, browser, files, view);
    },
    close: () => browser.close().finally(workbench.stop),
  };
}

/** One window, which takes its workbench with it when it is closed. */
export async function openEditor(files, options) {
  const desk = await startDesk(options);
  const editor = await desk.open(files);
  return { ...editor, close: () => editor.close().finally(desk.close) };
}

/** Opens a folder that holds these files, at the first of them. */
async function openWindow(workbench, browser, files, { viewport = { width: 1440, height: 960 }, scale = 1 }) {
  const folder = mkdtempSync(join(tmpdir(), 'sylvan-ideals-'));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const context = await browser.newContext({
    viewport,
    deviceScaleFactor: scale,
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  const page = await context.newPage();
  page.setDefaultTimeout(40_000);
  const complaints = [];
  page.on(
    'console',
    (message) =>
      /Content Security Policy/.test(message.text()) &&
      /page\.js/.test(message.location().url) &&
      complaints.push(message.text()),
  );
  page.on('pageerror', (error) => /page\.js/.test(error.stack ?? '') && complaints.push(error.stack));
  await page.goto(workbench.address(folder, { openFile: join(folder, Object.keys(files)[0]) }));

  const lines = () => page.locator('.editor-group-container .monaco-editor[data-uri]:visible .view-lines').first();
  const row = (title) => page.locator('.quick-input-list .monaco-list-row', { hasText: title }).first();
  const editor = {
    page,
    folder,
    /** The page's uncaught errors, and what its content security policy blocked. */
    complaints,
    panel: page.frameLocator('iframe.webview.ready').frameLocator('#active-frame'),
    hoverBox: page.locator('.monaco-hover:not(.hidden):visible .monaco-hover-content'),
    lens: (text) => page.locator('.codelens-decoration > *:visible', { hasText: text }).first(),
    /** Clicks a lens that shows the panel. */
    async clickLens(text) {
      // A pointer that was left on a tab brings up its title, over the first lens.
      await page.mouse.move(0, 0);
      const link = page.locator('.codelens-decoration > a:visible', { hasText: text }).first();
      // VS Code drops a request for lenses when the text loses the focus, and asks again when it has it.
      await link.waitFor({ timeout: 10_000 }).catch(editor.focusText);
      await link.click();
      await page
        .locator('.tab', { hasText: /^Sylvan/ })
        .first()
        .waitFor();
    },
    async command(title) {
      // The palette closes when something else takes the focus, as a group that was just closed or a new panel may.
      for (let tries = 1; ; tries++) {
        const options = { timeout: tries < 5 ? 4000 : undefined };
        try {
          await page.keyboard.press('F1');
          await page.locator('.quick-input-box input').fill(`>${title}`, options);
          await row(title).waitFor(options);
          break;
        } catch (error) {
          if (tries === 5) throw error;
        }
      }
      await editor.pick(title);
    },
    async pick(title) {
      await row(title).click();
    },
    /** The lines in view. */
    text: () =>
      lines().evaluate((view) =>
        [...view.children]
          .sort((a, b) => a.offsetTop - b.offsetTop)
          .map((line) =>
            [...line.querySelectorAll('span[class]:not([class*="dyn-rule"])')].map((span) => span.textContent).join(''),
          )
          .join('\n')
          .replaceAll('\u00a0', ' '),
      ),
    /** Moves the mouse to the first token with this text. */
    async pointAt(text) {
      await page.mouse.move(0, 0);
      await lines().getByText(text).first().hover();
    },
    async paste(text) {
      await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
      await page.keyboard.press('ControlOrMeta+V');
    },
    async focusText() {
      // The palette would take a third of a second. A new panel may take the focus back once.
      const text = page.locator('.editor-group-container .monaco-editor[data-uri]:visible').first();
      for (let tries = 1; tries <= 20; tries++) {
        await text.locator('textarea.inputarea').focus();
        if (await text.evaluate((own) => own.matches('.editor-group-container.active .focused'))) return;
        await page.waitForTimeout(100);
      }
      throw new Error('The text did not take the focus.');
    },
    /** Replaces the whole text by pasting. */
    async write(text) {
      await editor.focusText();
      await page.keyboard.press('ControlOrMeta+A');
      await editor.paste(text);
    },
    async theme(name) {
      await editor.command('Preferences: Color Theme');
      await page.locator('.quick-input-box input[placeholder*="Color Theme"]').fill(name);
      await editor.pick(name);
    },
    async close() {
      await context.close();
      rmSync(folder, { recursive: true, force: true });
    },
  };
  await lines().waitFor();
  await extensionLoaded(page);
  return editor;
}

/** The text is shown before the extension's commands and menus are there, and a menu that is open does not gain them. */
async function extensionLoaded(page) {
  const row = page.locator('.quick-input-list .monaco-list-row', { hasText: 'Sylvan: New Ideal File' });
  for (let [tries, found] = [0, false]; !found; tries++) {
    if (tries === 40) throw new Error('The workbench did not load the extension.');
    await page.keyboard.press('F1');
    await page.locator('.quick-input-box input').fill('>Sylvan: New Ideal File');
    found = await row
      .first()
      .waitFor({ timeout: 1500 })
      .then(
        () => true,
        () => false,
      );
    await page.keyboard.press('Escape');
  }
}
