import { note } from './report.js';

function holdLink(event) {
  const link = event.composedPath().find((node) => node instanceof Element && node.matches('a[href], area[href]'));
  if (!link || event.defaultPrevented) return;
  event.preventDefault();
  note(`A real page would go to ${link.getAttribute('href')}`);
}

function holdForm(event) {
  const { target: form, submitter } = event;
  const method = submitter?.getAttribute('formmethod') ?? form.getAttribute('method');
  if (event.defaultPrevented || method?.toLowerCase() === 'dialog') return;
  event.preventDefault();
  note(`A real page would submit the form: ${new URLSearchParams(new FormData(form, submitter))}`);
}

function holdScript(event) {
  if (event.destination.sameDocument || event.navigationType === 'traverse' || !event.cancelable) return;
  event.preventDefault();
  note(`A real page would go to ${event.destination.url.replace(location.origin, '')}`);
}

/** Keeps the example in its frame. These listeners are on the window, so the example's own come first. */
export function holdNavigation() {
  addEventListener('click', holdLink);
  addEventListener('submit', holdForm);
  window.navigation?.addEventListener('navigate', holdScript);
}
