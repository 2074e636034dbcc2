import { useEffect, useState, type ComponentType } from 'react';

/** Undefined until `load` has answered, or with no `load`. A failure is thrown, for the element to show. */
export function useLoaded<Value>(load: (() => Promise<Value>) | undefined): Value | undefined {
  const [outcome, setOutcome] = useState<{ load: unknown; value?: Value; error?: Error }>();
  useEffect(() => {
    let isWanted = true;
    load?.().then(
      (value) => isWanted && setOutcome({ load, value }),
      (error: Error) => isWanted && setOutcome({ load, error }),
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
