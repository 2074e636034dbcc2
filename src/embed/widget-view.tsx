import { memo, useMemo, type ComponentType } from 'react';
import { InvalidFormatError } from '../wire/errors.js';
import type { HitsProps } from '../react/hits/hit-list.js';
import { useStable } from '../react/shared/use-stable.js';
import type { Hit } from '../state/hit.js';
import { readAttributes } from './attributes.js';
import type { BaseElement } from './base-element.js';
import { COMPONENTS } from './components.js';
import { fire } from './events.js';
import { onDemand } from './on-demand.js';
import { WIDGETS, type Tag, type Widget } from './widgets.js';

const TemplateCard = onDemand(async () => (await import('./template-card.js')).TemplateCard);

interface Props {
  tag: Tag;
  /** Its attributes and template are the widget's. */
  element: BaseElement;
  revision: number;
  search: Element;
  options?: object;
  content?: HTMLElement;
}

let templateCount = 0;

function drawWith(template: HTMLTemplateElement) {
  const key = templateCount++;
  return (hit: Hit) => <TemplateCard key={key} template={template} hit={hit} />;
}

function Slot({ content }: { content: HTMLElement }) {
  const hold = (holder: HTMLElement | null) => {
    if (holder && content.parentNode !== holder) holder.append(content);
  };
  return <div ref={hold} style={{ display: 'contents' }} />;
}

/** A widget's component, with the props that its element gives. */
export const WidgetView = memo(function WidgetView({ tag, element, search, options, content }: Props) {
  const Component = COMPONENTS[tag] as ComponentType<Record<string, unknown>>;
  const { attributes, needs, hasClicks, hasCards } = WIDGETS[tag] as Widget;
  const given: Record<string, unknown> & HitsProps = useStable({
    ...readAttributes(element, attributes),
    ...options,
  });
  const template = hasCards && element.querySelector<HTMLTemplateElement>(':scope > template');
  const renderItem = useMemo(() => (template ? drawWith(template) : undefined), [template]);
  const missing = needs?.find((name) => given[name] === undefined);
  if (missing) throw new InvalidFormatError(`It needs a ${missing} attribute.`);

  function onItemClick(hit: Hit, position: number) {
    given.onItemClick?.(hit, position);
    fire(search, 'aisle:hit-click', { hit, position });
  }

  return (
    <Component
      {...(renderItem && { renderItem })}
      {...(content?.hasChildNodes() && { children: <Slot content={content} /> })}
      {...given}
      {...(hasClicks && { onItemClick })}
    />
  );
});
