import { createRoot } from 'react-dom/client';
import { errorToJson } from '../wire/errors.js';
import { enableOffline } from './offline.js';
import { Preview } from './preview.js';
import { fetchSettings } from './settings.js';

const root = createRoot(document.getElementById('root')!);

fetchSettings().then(
  (settings) => {
    if (settings.offline) enableOffline();
    root.render(<Preview initialSettings={settings} />);
  },
  (error: unknown) => {
    root.render(
      <main className="page-main">
        <p className="page-alert" role="alert">
          aisle.json could not be read: {errorToJson(error).message}. Serve the whole folder that{' '}
          <code>aisle build --static</code> wrote.
        </p>
      </main>,
    );
  },
);
