import { useSyncExternalStore } from 'react';
import type { Repository } from '../repository/repository.js';

/** What was skipped or changed while the catalog was read, by line. */
export function Problems({ repository }: { repository: Repository }) {
  const { problems, problemCount } = useSyncExternalStore(repository.subscribeToStatus, repository.getStatus);
  if (problemCount === 0) return null;
  const unlisted = problemCount - problems.length;

  return (
    <details className="page-problems">
      <summary>
        {problemCount.toLocaleString('en')} {problemCount === 1 ? 'problem' : 'problems'} in this catalog
      </summary>
      <ul className="page-problem-list" tabIndex={0} aria-label="Problems">
        {problems.map(({ line, message }, index) => (
          <li key={index}>
            <b>Line {line}:</b> {message}
          </li>
        ))}
        {unlisted > 0 && (
          <li>
            …and {unlisted.toLocaleString('en')} more. <code>aisle check</code> lists them.
          </li>
        )}
      </ul>
    </details>
  );
}
