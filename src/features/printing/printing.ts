import { css } from 'lit';
import type { Feature, Scene } from '../../kernel/types.js';
import { listen, type Listeners } from '../../support/listen.js';
import { hideIfShown } from '../../support/popover-api.js';
import { hasLayout, viewOf } from '../../support/tree.js';

const printCss = css`
  /* On paper the content flows over as many pages as it needs. A modal is printed in place of the page. */
  @media print {
    [data-x-layer]:not([data-x-layer='']),
    dialog,
    .mover,
    .frame,
    [part='surface'],
    [part='surface'] > :is([part='body'], [part='actions']) {
      position: static !important;
      display: block !important;
      width: auto !important;
      height: auto !important;
      max-width: none !important;
      max-height: none !important;
      overflow: visible !important;
      transform: none !important;
      will-change: auto !important;
      box-shadow: none !important;
    }

    dialog,
    [data-x-layer='modal'][popover] {
      position: absolute !important;
      inset: 0 0 auto !important;
      min-height: 100%;
      background: #fff;
    }

    [data-x-layer][data-x-layer] {
      color-scheme: light;
    }

    [data-x-layer] [part='surface'] {
      margin: 0 !important;
      outline: none;
    }

    [data-x-layer]::before,
    [part='backdrop'],
    [part='close'],
    .frame > :not([part='surface']) {
      display: none !important;
    }
  }
`;

/** On paper, what leaves the page live stands in its flow, where it covers nothing. */
function start(scene: Scene, signal: AbortSignal): void {
  const { box } = scene.parts;
  const beforeprint = (): void => {
    if (scene.level !== 'floating') return;
    hideIfShown(box);
    box.removeAttribute('popover');
  };
  const afterprint = (): unknown => scene.level === 'floating' && scene.invalidate('top');
  listen(viewOf(box), { beforeprint, afterprint } as Listeners, signal);
}

export const printing: Feature = { styles: printCss, when: hasLayout, start };
