import { useState } from 'react';
import { Icon } from '../shared/icon.js';
import { flag } from '../shared/widget.js';

/** A frame of fixed shape, so that nothing moves when its picture loads or fails to. */
export function Picture({ src }: { src: string | undefined }) {
  const [broken, setBroken] = useState<string>();
  const isShown = src !== undefined && src !== broken;
  return (
    <span className="aisle-picture" data-empty={flag(!isShown)}>
      {isShown ? (
        <img
          className="aisle-picture-image"
          src={src}
          alt=""
          width={160}
          height={160}
          loading="lazy"
          decoding="async"
          onError={() => setBroken(src)}
        />
      ) : (
        <Icon name="picture" />
      )}
    </span>
  );
}
