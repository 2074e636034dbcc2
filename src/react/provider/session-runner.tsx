import { useMemo, type ReactNode } from 'react';
import type { ProfileOverrides } from '../../wire/profile.js';
import { getField } from '../../state/values.js';
import { useCommitEffect } from '../shared/use-commit-effect.js';
import { connect } from './connect.js';
import { whenWanted } from './demand.js';
import { usePeek, useWarning } from './hooks.js';
import { SessionContext, useSession, type SessionContextValue } from './session.js';

/** Asks once the widgets have rendered for a new state or profile, and so have said what they need. */
function Trigger() {
  const { session, scope } = useSession();
  const asked = usePeek(({ state, profile }) => [state, profile]);
  useCommitEffect(() => session.refresh(), [session, asked]);

  const status = usePeek(({ status }) => status?.phase === 'ready' && status.problemCount > 0 && status);
  const lines =
    status && status.problems.slice(0, 10).map(({ line, message }) => `\n  line ${line}: ${message}`);
  useWarning(lines ? `problems in the catalog (${status.problemCount}):${lines.join('')}` : undefined);

  const unknown = usePeek(
    ({ profile }) => profile && Object.keys(scope).find((name) => !getField(profile, name)),
  );
  useWarning(unknown && `the scope names "${unknown}", which is not a field that the profile can filter by.`);
  return null;
}

interface SessionRunnerProps extends SessionContextValue {
  overrides?: ProfileOverrides;
  children: ReactNode;
}

/** Gives a session to the widgets inside, and keeps it answered. */
export function SessionRunner({
  session,
  repository,
  reporter,
  overrides,
  scope,
  urlPrefix,
  children,
}: SessionRunnerProps) {
  useCommitEffect(
    () => whenWanted(session, () => connect(session, { repository, overrides, scope })),
    [session, repository, overrides, scope],
  );
  useCommitEffect(() => reporter.watch(session.store), [reporter, session]);
  const context = useMemo(
    () => ({ session, repository, reporter, scope, urlPrefix }),
    [session, repository, reporter, scope, urlPrefix],
  );
  return (
    <SessionContext.Provider value={context}>
      {children}
      <Trigger />
    </SessionContext.Provider>
  );
}
