import { css } from 'lit';
import type { Scene } from '../../kernel/types.js';
import { listen, onAbort } from '../../support/listen.js';
import { warn } from '../../support/warn.js';

export const insetCss = css`
  /* The property has no effect here. It resolves the length for script, and its transition tells of a change. */
  [data-presentation='sheet'] > .mover {
    shape-margin: var(--x-inset, 0);
    transition: shape-margin 1ms;
  }

  [data-inset] {
    --_off-top: max(var(--x-inset), var(--_top));
    --_off-right: max(var(--x-inset), var(--_right));
    --_off-bottom: max(var(--x-inset), var(--_bottom));
    --_off-left: max(var(--x-inset), var(--_left));
    --_room-across: calc(100% - var(--_off-left) - var(--_off-right));
  }

  [data-inset][data-edge='bottom'] {
    --_room: calc(100% - max(var(--_gap) + var(--_top), var(--x-inset)) - var(--_off-bottom));
  }

  [data-inset][data-edge='top'] {
    --_room: calc(100% - max(var(--_gap) + var(--_bottom), var(--x-inset)) - var(--_off-top));
  }

  [data-inset][data-edge='left'] {
    --_room: calc(100% - max(var(--_gap) + var(--_right), var(--x-inset)) - var(--_off-left));
  }

  [data-inset][data-edge='right'] {
    --_room: calc(100% - max(var(--_gap) + var(--_left), var(--x-inset)) - var(--_off-right));
  }

  [data-inset][data-presentation][data-edge='bottom'] .frame {
    inset: auto var(--_off-right) var(--_off-bottom) var(--_off-left);
  }

  [data-inset][data-edge='top'] .frame {
    inset: var(--_off-top) var(--_off-right) auto var(--_off-left);
  }

  [data-inset][data-presentation][data-edge='left'] .frame {
    inset: var(--_off-top) auto var(--_off-bottom) var(--_off-left);
    height: auto;
  }

  [data-inset][data-presentation][data-edge='right'] .frame {
    inset: var(--_off-top) var(--_off-right) var(--_off-bottom) auto;
    height: auto;
  }

  [data-inset][data-edge='bottom'] [part='surface'] {
    padding-top: 4px;
  }

  [data-inset][data-edge='top'] [part='surface'] {
    padding-bottom: 8px;
  }
`;

/** Gives the function that marks an edge sheet as floating while `--x-inset` is more than nothing. */
export function followInset(scene: Scene, signal: AbortSignal): () => void {
  const { box, frame } = scene.parts;
  const mover = frame.parentElement!;
  listen(mover, { transitionend: ({ target }) => target === mover && scene.invalidate('place') }, signal);
  onAbort(signal, () => box.removeAttribute('data-inset'));

  return () => {
    const style = getComputedStyle(mover);
    const given = style.getPropertyValue('--x-inset').trim();
    if (given && !CSS.supports('shape-margin', given))
      warn(scene.host, `cannot use --x-inset: ${given}. Accepted: a CSS length that is not negative, such as 8px.`);
    box.toggleAttribute('data-inset', /[1-9]/.test(style.shapeMargin));
  };
}
