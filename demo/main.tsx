import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import icon from '../src/preview/icon.svg';
import { enableOffline } from '../src/preview/offline.js';
import { Demo, type DemoProps } from './demo.js';

/** Written in by the build. */
declare const DEMO_SETTINGS: DemoProps;

// The dev server cannot follow a link in the HTML to a file outside the demo's folder.
document.head.append(Object.assign(document.createElement('link'), { rel: 'icon', href: icon }));

if (import.meta.env.PROD && !DEMO_SETTINGS.file) enableOffline();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Demo {...DEMO_SETTINGS} />
  </StrictMode>,
);
