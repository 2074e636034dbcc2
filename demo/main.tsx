import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { enableOffline } from '../src/preview/offline.js';
import { Demo, type DemoProps } from './demo.js';

/** Written in by the build. */
declare const DEMO_SETTINGS: DemoProps;

if (import.meta.env.PROD && !DEMO_SETTINGS.file) enableOffline();

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Demo {...DEMO_SETTINGS} />
  </StrictMode>,
);
