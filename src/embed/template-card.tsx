import { useLayoutEffect, useRef, useState } from 'react';
import { getHighlight } from '../react/hits/highlight.js';
import { formatPrice } from '../react/hits/price.js';
import { useLabels } from '../react/labels/use-labels.js';
import { useProfile } from '../react/provider/hooks.js';
import { getTexts, type Hit } from '../state/hit.js';
import { createCard } from './card-template.js';

function readRaw(hit: Hit, field: string): string {
  const isOwn = field === 'id' || field === 'title' || field === 'url' || field === 'image';
  return isOwn ? (hit[field] ?? '') : getTexts(hit, field).join(', ');
}

/** A hit in the shape of the host's `<template>`. */
export function TemplateCard({ template, hit }: { template: HTMLTemplateElement; hit: Hit }) {
  const t = useLabels();
  const profile = useProfile();
  const [card] = useState(() => createCard(template));
  const holder = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    card.fill({
      raw: (field) => readRaw(hit, field),
      parts(field) {
        if (Object.hasOwn(hit.highlights, field)) return getHighlight(hit, field);
        const price =
          field === 'price' || field === 'old_price' ? formatPrice(t, profile, hit, field) : undefined;
        return [{ text: price ?? readRaw(hit, field), isMatch: false }];
      },
    });
    holder.current?.append(card.nodes);
  }, [card, hit, t, profile]);

  return <div ref={holder} style={{ display: 'contents' }} />;
}
