// What an example opens is placed in its frame, which may be partly off the reader's screen.
import { isEntered } from './focus.js';

function isInView(element) {
  const { top, bottom } = element.shadowRoot.querySelector('[part=surface]').getBoundingClientRect();
  const offset = frameElement.getBoundingClientRect().top;
  const header = parent.document.querySelector('.site-header').offsetHeight;
  return top + offset >= header && bottom + offset <= parent.innerHeight;
}

function showFrame() {
  const isStill = matchMedia('(prefers-reduced-motion: reduce)').matches;
  if (isEntered()) frameElement.scrollIntoView({ block: 'nearest', behavior: isStill ? 'instant' : 'smooth' });
}

/** A sheet comes from an edge of the frame, which must be there to see. A bubble is usually in view already. */
export function revealWhatOpens() {
  const opening = ({ target }) => requestAnimationFrame(() => target.presentation === 'sheet' && showFrame());
  const opened = ({ target }) => target.presentation && !isInView(target) && showFrame();
  addEventListener('x-show', opening, true);
  addEventListener('x-after-show', opened, true);
}
