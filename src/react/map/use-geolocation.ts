import { useEffect, useRef, useState } from 'react';
import type { CoordinateJson } from '../../wire/types.js';

/** Each is the key of the label that says it. */
export type LocationStatus = 'locating' | 'locationDenied' | 'locationFailed';

/** Asks the browser where the shopper is, only when they ask for that. */
export function useGeolocation(onFound: (location: CoordinateJson) => void) {
  const [status, setStatus] = useState<LocationStatus>();
  // An answer may take seconds, and must not change a page that the shopper has since gone to.
  const pending = useRef<object | undefined>(undefined);
  useEffect(() => () => (pending.current = undefined), []);

  function locate() {
    if (!navigator.geolocation) return setStatus('locationFailed');
    const request = (pending.current = {});
    setStatus('locating');
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => {
        if (pending.current !== request) return;
        setStatus(undefined);
        onFound({ lat: coords.latitude, lon: coords.longitude });
      },
      (error) => {
        if (pending.current !== request) return;
        setStatus(error.code === error.PERMISSION_DENIED ? 'locationDenied' : 'locationFailed');
      },
      { timeout: 15_000, maximumAge: 60_000 },
    );
  }

  function dismiss() {
    pending.current = undefined;
    setStatus(undefined);
  }

  return { status, locate, dismiss };
}
