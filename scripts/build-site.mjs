// Builds the demo into site/ and Storybook into site/storybook/, ready for any static host.
import { buildDemo } from './build-demo.mjs';
import { buildStorybook, STORYBOOK_FOLDER } from './build-storybook.mjs';
import { fromProject } from './page-config.mjs';

const site = fromProject('site');
// The demo comes first: it empties the folder, and its service worker keeps whatever is then in it.
await buildDemo(site, { storybook: STORYBOOK_FOLDER });
await buildStorybook(site);
console.log('The site is in site/.');
