import { css } from 'lit';
import type { Feature, Hooks, Scene } from '../../kernel/types.js';
import { sheetControls, type SheetControls } from '../../presenters/sheet/sheet-controls.js';
import { listen, Replaceable } from '../../support/listen.js';
import { complaint } from '../../support/parse.js';
import { hasPopoverApi } from '../../support/popover-api.js';
import { contains, findById, hasLayout, isElement, viewOf } from '../../support/tree.js';
import { warn } from '../../support/warn.js';
import { PAGE_RADIUS } from './receded-page.js';
import { Recession } from './recession.js';

const recedeCss = css`
  .surround {
    position: absolute;
    inset: 0;
    /* For script to read. */
    padding-top: var(--_top);
    border-radius: ${PAGE_RADIUS}px;
    box-shadow: 0 0 0 max(10vmax, 100px) #000;
    transform-origin: 50% 0;
    opacity: 0;
  }
`;

type Receding = Element & { recede?: unknown };

const isAsked = ({ recede }: Receding): boolean => recede != null && recede !== false;

function pageOf(host: Receding): Element | null {
  const page = isElement(host.recede) ? host.recede : findById(host, String(host.recede));
  const accepted = 'the id of the element that holds the page, in the same document or shadow root';
  if (!page) warn(host, complaint('recede', host.recede, accepted));
  return page;
}

function start(scene: Scene, signal: AbortSignal): Hooks {
  const { host, parts } = scene;
  const stillness = viewOf(host).matchMedia('(prefers-reduced-motion: reduce), print');
  const recession = new Replaceable<[SheetControls, Element]>(signal);
  listen(stillness, { change: () => scene.invalidate('settle') }, signal);

  /** Outside the top layer, a sheet that is declared in the page would go back with it. */
  const wouldGoAlong = (page: Element): boolean => !hasPopoverApi() && !parts.dialog && contains(page, host);

  function settle(): void {
    if (scene.isClosing) return;
    const page = pageOf(host);
    const sheet = sheetControls.get(scene);
    const isAtBottom = scene.plan.presentation === 'sheet' && sheet?.motion.sizes.side === 'bottom';
    if (!page || !isAtBottom || stillness.matches || wouldGoAlong(page)) return recession.stop();
    if (recession.current?.[0] === sheet && recession.current[1] === page) return;
    recession.restart((running) => {
      sheet.lead(new Recession(scene, page, sheet.motion.sizes, running), running);
      return [sheet, page];
    });
  }

  return { settle };
}

/** The page moves back as a bottom sheet rises to its largest. */
export const recede: Feature = {
  styles: recedeCss,
  when: ({ host }) => isAsked(host) && hasLayout(),
  start,
};
