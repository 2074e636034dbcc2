import { lazy, Suspense, useEffect, useMemo, useSyncExternalStore, type ComponentType } from 'react';
import { useStore } from 'zustand';
import { SearchProvider, Storefront } from '../react/index.js';
import { WorkerRepository, type WorkerRepositoryOptions } from '../repository/worker-repository.js';
import { Problems } from './problems.js';
import { createWorkbench, type Workbench, type WorkbenchSettings } from './workbench.js';

function NotLoaded() {
  return (
    <p className="page-alert" role="alert">
      This tab could not be loaded. Check the connection and reload the page.
    </p>
  );
}

const Merchandise = lazy<ComponentType<{ workbench: Workbench }>>(() =>
  import('./merchandise/merchandise.js').catch(() => ({ default: NotLoaded })),
);

/** Or else a config file that is being edited would seem to be ignored. */
function EditsNote({ workbench }: { workbench: Workbench }) {
  const isEdited = useStore(workbench.store, ({ edits }) => Object.keys(edits).length > 0);
  return (
    isEdited && (
      <p className="page-alert">
        These results follow your edits in <a href="#merchandise">the Merchandise tab</a>.
      </p>
    )
  );
}

interface CatalogPageProps {
  /** A new object loads the catalog anew. */
  options: WorkerRepositoryOptions;
  showProblems?: boolean;
  /** Lets the catalog's owner try out synonyms and campaigns. Keep its identity for as long as `options`. */
  merchandise?: WorkbenchSettings;
  /** Shows their editor in place of the storefront. */
  isEditing?: boolean;
}

export function CatalogPage({ options, showProblems = true, merchandise, isEditing }: CatalogPageProps) {
  const repository = useMemo(() => new WorkerRepository(options), [options]);
  useEffect(() => () => void repository.close(), [repository]);

  const workbench = useMemo(
    () => merchandise && createWorkbench(repository, merchandise),
    [repository, merchandise],
  );
  const isReady = useSyncExternalStore(
    repository.subscribeToStatus,
    () => repository.getStatus().phase === 'ready',
  );
  const offline = useSyncExternalStore(
    repository.subscribeToStatus,
    () => repository.getStatus().offline?.phase,
  );
  // For a kiosk's own styles and scripts, which must know when the network can go.
  useEffect(() => {
    if (offline) document.documentElement.dataset.offline = offline;
  }, [offline]);
  useEffect(() => {
    const opening = new AbortController();
    if (isReady) void workbench?.open(opening.signal);
    return () => opening.abort();
  }, [workbench, isReady]);

  return (
    <SearchProvider repository={repository} onEvent={workbench?.record}>
      {showProblems && <Problems repository={repository} />}
      {workbench && isEditing ? (
        <Suspense>
          <Merchandise workbench={workbench} />
        </Suspense>
      ) : (
        <>
          {workbench && <EditsNote workbench={workbench} />}
          <Storefront />
        </>
      )}
    </SearchProvider>
  );
}
