// Draws media/icon.png: a small staircase with a generator and two syzygies.
import { join } from 'node:path';
import { root } from './project.mjs';
import { startBrowser } from './workbench/browser.mjs';

const at = (x, y, z) => [128 + 46 * (y - x), 140 + 23 * (x + y) - 46 * z];
const face = (fill, ...corners) =>
  `<polygon points="${corners.map((corner) => at(...corner)).join(' ')}" fill="${fill}"/>`;
const cube = ([x, y, z]) =>
  face('#e4f1df', [x, y, z + 1], [x + 1, y, z + 1], [x + 1, y + 1, z + 1], [x, y + 1, z + 1]) +
  face('#8fbf8a', [x + 1, y, z], [x + 1, y + 1, z], [x + 1, y + 1, z + 1], [x + 1, y, z + 1]) +
  face('#4a8a5a', [x, y + 1, z], [x + 1, y + 1, z], [x + 1, y + 1, z + 1], [x, y + 1, z + 1]);
const dot = (fill, ...point) => `<circle cx="${at(...point)[0]}" cy="${at(...point)[1]}" r="11" fill="${fill}"/>`;
const cubes = ['000', '100', '010', '001'].map((digits) => cube([...digits].map(Number))).join('');
const dots = dot('#fff', 2, 1, 1) + dot('#fff', 1, 2, 1) + dot('#fff', 1, 1, 2) + dot('#14201a', 1, 1, 1);

const browser = await startBrowser();
const page = await browser.newPage({ viewport: { width: 256, height: 256 } });
await page.setContent(`<body style="margin:0"><svg width="256" height="256" display="block">
  <rect width="256" height="256" rx="44" fill="#1f2a24"/><g stroke="#14201a" stroke-width="4" stroke-linejoin="round">${cubes}${dots}</g></svg>`);
await page.screenshot({ path: join(root, 'media', 'icon.png'), omitBackground: true });
await browser.close();
