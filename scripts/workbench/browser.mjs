import { createRequire } from 'node:module';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findProgram } from '../project.mjs';
import { HOST, installWorkbench } from './server.mjs';

/** The first has no windows of its own to draw, and so is the fastest. */
const BROWSERS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const OFFLINE = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--no-first-run',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** The Chromium that an npm package ships for Linux, with the libraries that a bare system lacks. */
async function shippedBrowser() {
  if (process.platform !== 'linux') throw new Error('No Chromium or Chrome was found. Name one in SYLVAN_BROWSER.');
  installWorkbench();
  // The package unpacks those libraries, and points the loader at them, only where this is set.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  return createRequire(join(HOST, 'package.json'))('@sparticuz/chromium').executablePath();
}

/** A headless browser that reaches nothing but loopback. */
export async function startBrowser(flags = []) {
  const executablePath = process.env.SYLVAN_BROWSER ?? findProgram(...BROWSERS) ?? (await shippedBrowser());
  // Without a graphics card, plain drawing costs far less than an imitation of one.
  return chromium.launch({
    executablePath,
    args: [...OFFLINE, '--disable-gpu', '--disable-software-rasterizer', ...flags],
    ignoreDefaultArgs: ['--hide-scrollbars'],
  });
}
