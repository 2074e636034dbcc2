import { forwardRef, useState, type ReactNode } from 'react';
import { safeImage, safeUrl } from '../../state/hit.js';
import { useLabels } from '../labels/use-labels.js';
import { useSearch } from '../provider/hooks.js';
import { rootClass, type WidgetProps } from '../shared/widget.js';

/** A campaign's banner. As on a hit, `url` and `image` are absent unless they are safe to follow. */
export interface BannerItem {
  campaign: string;
  title?: string;
  text?: string;
  image?: string;
  url?: string;
}

export interface BannerProps extends WidgetProps {
  /** How many banners to show when several campaigns apply. By default all. */
  limit?: number;
  /** Draws a banner in place of the default one. */
  renderItem?: (banner: BannerItem) => ReactNode;
}

/** The banners of the campaigns that apply to the search on screen. */
export function useBanner({ limit }: Pick<BannerProps, 'limit'> = {}): { items: BannerItem[] } {
  return useSearch(({ answer, error }) => ({
    items: ((!error && answer?.banners) || [])
      .map((banner) => ({ ...banner, url: safeUrl(banner.url), image: safeImage(banner.image) }))
      .filter(({ title, image }) => title ?? image)
      .slice(0, limit),
  }));
}

function Content({ title, text, image, url, name }: BannerItem & { name: string }) {
  const [broken, setBroken] = useState<string>();
  const isPictured = image !== undefined && image !== broken;
  const hasWords = Boolean(title ?? text);
  const Box = url ? 'a' : 'div';
  if (!isPictured && !hasWords) return null;
  return (
    <Box className="aisle-banner-item" href={url}>
      {hasWords && (
        <span className="aisle-banner-body" dir="auto">
          <strong className="aisle-banner-title">{title}</strong> {text}
        </span>
      )}
      {isPictured && (
        <img
          className="aisle-banner-image"
          src={image}
          alt={hasWords ? '' : name}
          onError={() => setBroken(image)}
        />
      )}
    </Box>
  );
}

/** Shows the banners of the campaigns that apply, and nothing when there are none. */
export const Banner = /* @__PURE__ */ forwardRef<HTMLDivElement, BannerProps>(function Banner(
  { limit, renderItem, labels, className, ...rest },
  ref,
) {
  const name = useLabels(labels)('promotion');
  const { items } = useBanner({ limit });
  if (items.length === 0) return null;
  return (
    <div role="group" aria-label={name} {...rest} ref={ref} className={rootClass('aisle-banner', className)}>
      {items.map((item) => (
        <div key={item.campaign} data-campaign={item.campaign}>
          {renderItem ? renderItem(item) : <Content {...item} name={name} />}
        </div>
      ))}
    </div>
  );
});
