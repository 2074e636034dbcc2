import { forwardRef } from 'react';
import { KM_PER_UNIT } from '../../wire/quantity.js';
import { getTexts, isSoldOut, type Hit } from '../../state/hit.js';
import { getField } from '../../state/values.js';
import type { Translator } from '../labels/translator.js';
import { useLabels } from '../labels/use-labels.js';
import { useProfile } from '../provider/hooks.js';
import { Hidden } from '../shared/hidden.js';
import { Stars } from '../shared/stars.js';
import { flag, rootClass, type WidgetProps } from '../shared/widget.js';
import { Facts, ListValue } from './facts.js';
import { getHighlight, Marked } from './highlight.js';
import { Picture } from './picture.js';
import { formatPrice, getNumber } from './price.js';
import { getSnippet } from './snippet.js';

export interface HitCardProps extends WidgetProps {
  /** A hit, as `renderItem` and `useHits` give it. */
  hit: Hit;
  /** `grid` puts the picture above the text; `list` puts it beside, and adds the description. */
  layout?: 'grid' | 'list';
  /** The fields to list under the title. By default the profile's `details`. */
  details?: readonly string[];
}

function formatDistance(t: Translator, km: number): string {
  const inMiles = /-(US|GB)\b/.test(t.locale);
  const distance = inMiles ? km / KM_PER_UNIT.mi : km;
  return t.number(distance, {
    style: 'unit',
    unit: inMiles ? 'mile' : 'kilometer',
    maximumFractionDigits: distance < 10 ? 1 : 0,
  });
}

function Rating({ hit, t }: { hit: Hit; t: Translator }) {
  const rating = getNumber(hit, 'rating');
  const reviews = getNumber(hit, 'reviews');
  if (rating === undefined) return null;
  // A score on some other scale is no number of stars.
  if (rating > 5) return <div className="aisle-card-rating">★ {t.number(rating)}</div>;
  return (
    <div className="aisle-card-rating">
      <Stars rating={rating} />
      <span aria-hidden>
        {t.number(rating, { minimumFractionDigits: 1, maximumFractionDigits: 1 })}
        {reviews !== undefined && ` (${t.number(reviews)})`}
      </span>
      <Hidden>
        {t('rated', { count: rating })}
        {reviews !== undefined && `, ${t('reviews', { count: reviews })}`}
      </Hidden>
    </div>
  );
}

/** The default card: picture, brand, title, rating, price and stock, or whichever of them the item has. */
export const HitCard = /* @__PURE__ */ forwardRef<HTMLDivElement, HitCardProps>(function HitCard(
  { hit, layout = 'grid', details, labels, className, ...rest },
  ref,
) {
  const t = useLabels(labels);
  const profile = useProfile();
  const has = (field: string) => getTexts(hit, field).length > 0;
  const isPictured = profile?.pictured ?? hit.image !== undefined;
  const price = formatPrice(t, profile, hit);
  const saving = 1 - (getNumber(hit, 'price') ?? NaN) / (getNumber(hit, 'old_price') ?? NaN);
  const isReduced = saving > 0;
  const isOut = isSoldOut(hit);
  const mark = hit.isPromoted ? 'promoted' : hit.isBoosted && 'boosted';
  const title = (
    <bdi>
      <Marked parts={getHighlight(hit, 'title')} />
    </bdi>
  );
  const isProduct = isPictured && getField(profile, 'price') !== undefined;

  return (
    <div
      {...rest}
      ref={ref}
      className={rootClass('aisle-card', className)}
      data-layout={layout}
      data-pictured={flag(isPictured)}
      data-sold-out={flag(isOut)}
    >
      {isPictured && <Picture src={hit.image} />}
      <div className="aisle-card-body">
        {mark && (
          <span className="aisle-card-mark" data-kind={mark}>
            {t(mark)}
          </span>
        )}
        {has('brand') && (
          <div className="aisle-card-brand" dir="auto">
            <ListValue hit={hit} field="brand" />
          </div>
        )}
        <div className="aisle-card-title">
          {hit.url ? (
            <a className="aisle-card-link" href={hit.url}>
              {title}
            </a>
          ) : (
            title
          )}
        </div>
        <Rating hit={hit} t={t} />
        {(price !== undefined || isOut) && (
          <div className="aisle-card-prices">
            {price !== undefined && (
              <span className="aisle-card-price" data-reduced={flag(isReduced)}>
                {price}
              </span>
            )}{' '}
            {isReduced && (
              <s className="aisle-card-old-price">
                <Hidden>{t('oldPrice')} </Hidden>
                {formatPrice(t, profile, hit, 'old_price')}
              </s>
            )}{' '}
            {(isOut || saving >= 0.01) && (
              <span className="aisle-card-badge" dir="auto">
                {isOut ? t('outOfStock') : t.number(-saving, { style: 'percent' })}
              </span>
            )}
          </div>
        )}
        {hit.distance !== undefined && <div className="aisle-note">{formatDistance(t, hit.distance)}</div>}
        {(layout === 'list' || !isPictured) && has('description') && (
          <div className="aisle-card-description" dir="auto">
            <Marked parts={getSnippet(hit, 'description', 24)} />
          </div>
        )}
        <Facts hit={hit} fields={details} isBrief={isProduct} t={t} />
      </div>
    </div>
  );
});
