import { useEffect, useState, type ComponentType } from 'react';

/** Unlike a bad attribute, it may pass. */
export class NotLoadedError extends Error {}

/** Undefined until `load` has answered, or with no `load`. A failure is thrown, for the element to show. */
export function useLoaded<Value>(load: (() => Promise<Value>) | undefined): Value | undefined {
  const [outcome, setOutcome] = useState<{ load: unknown; value?: Value; error?: Error }>();
  useEffect(() => {
    let isWanted = true;
    load?.().then(
      (value) => isWanted && setOutcome({ load, value }),
      (error: Error) => isWanted && setOutcome({ load, error: new NotLoadedError(error.message) }),
    );
    return () => {
      isWanted = false;
    };
  }, [load]);
  if (outcome?.load !== load) return undefined;
  if (outcome?.error) throw outcome.error;
  return outcome?.value;
}

/** A component whose code loads when it is first shown. */
export function onDemand<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  return function OnDemand(props) {
    const Component = useLoaded(load);
    return Component && <Component {...props} />;
  };
}
