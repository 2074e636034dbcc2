import { forwardRef } from 'react';
import { ConnectionError, ResourceNotAvailableError } from '../../wire/errors.js';
import { useLabels } from '../labels/use-labels.js';
import { rootClass, type WidgetProps } from '../shared/widget.js';
import { usePeek } from './hooks.js';
import { useIsNoticeShown, useShowNotice } from './notices.js';
import { useSession } from './session.js';

/** What went wrong with the catalog or the last search, and the way to try again. */
export function useSearchError() {
  const { session } = useSession();
  const error = usePeek(({ error, status, countsError }) => error ?? status?.error ?? countsError);
  const isCatalogError = usePeek(({ profile, status }) => !profile || status?.phase === 'error');
  return { error, isCatalogError, retry: () => void session.retry() };
}

const Alert = /* @__PURE__ */ forwardRef<HTMLDivElement, WidgetProps>(function Alert(
  { labels, className, ...rest },
  ref,
) {
  const t = useLabels(labels);
  const { error, isCatalogError, retry } = useSearchError();
  const isCountsError = usePeek(({ countsError }) => countsError === error);
  if (!error) return null;
  const isUndelivered = error instanceof ConnectionError || error instanceof ResourceNotAvailableError;
  const isOffline = isUndelivered && !navigator.onLine;
  const title = isCatalogError ? 'catalogFailed' : isCountsError ? 'countsFailed' : 'searchFailed';
  return (
    <div {...rest} ref={ref} role="alert" className={rootClass('aisle-error', className)}>
      <strong className="aisle-error-title">{t(title)}</strong>
      {isUndelivered && (
        <p className="aisle-error-advice">{t(isOffline ? 'needsNetwork' : 'checkConnection')}</p>
      )}
      {!isOffline && <p className="aisle-error-cause">{error.message}</p>}
      <button type="button" className="aisle-button" onClick={retry}>
        {t('retry')}
      </button>
    </div>
  );
});

/** The alert for a catalog or search that failed. `Hits` holds one; without any, the provider shows its own. */
export const SearchError = /* @__PURE__ */ forwardRef<HTMLDivElement, WidgetProps>(
  function SearchError(props, ref) {
    useShowNotice('error');
    return <Alert {...props} ref={ref} />;
  },
);

export function FallbackError() {
  return useIsNoticeShown('error') ? null : <Alert />;
}
