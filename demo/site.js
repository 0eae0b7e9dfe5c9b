import { isFallback } from './fallback.js';
import 'x-popover-kit';
import { startPlayground } from './playground.js';

startPlayground(isFallback);

const devices = document.querySelector('.devices');
new ResizeObserver(() => {
  devices.style.setProperty('--scale', devices.clientWidth / devices.firstElementChild.offsetWidth);
}).observe(devices);

// The frames' popovers are open from the start, and take a focus that belongs to this page.
addEventListener('load', () => devices.contains(document.activeElement) && document.activeElement.blur());

const copied = document.querySelector('#copied');
for (const button of document.querySelectorAll('.copy')) {
  button.addEventListener('click', async () => {
    const source = button.previousElementSibling;
    try {
      await navigator.clipboard.writeText(source.textContent);
      copied.textContent = 'Copied';
    } catch {
      getSelection().selectAllChildren(source);
      copied.textContent = 'Selected: now copy it';
    }
    copied.show({ source: button });
  });
  for (const type of ['pointerleave', 'blur']) button.addEventListener(type, () => copied.hide());
}
