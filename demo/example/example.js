// Runs the markup that the frame element holds.
import 'x-popover-kit';
import { appendWithoutAutofocus, focusOnlyWhenEntered } from './focus.js';
import { showMessages } from './messages.js';
import { holdNavigation } from './navigation.js';
import { report } from './report.js';
import { revealWhatOpens } from './reveal.js';
import { pretendServer } from './server.js';

const { body } = document;

/** A script that came from `innerHTML` never runs. Its copy does, and in document order. */
function runnable(script) {
  const copy = document.createElement('script');
  for (const { name, value } of script.attributes) copy.setAttribute(name, value);
  copy.textContent = script.textContent;
  copy.async = false;
  return copy;
}

/** Modules run in order, so one more after them tells when all have. */
function afterScripts(callback) {
  addEventListener('scripts-ran', callback, { once: true });
  const last = document.createElement('script');
  last.type = 'module';
  last.async = false;
  last.textContent = "dispatchEvent(new Event('scripts-ran'))";
  document.head.append(last);
}

const isBlock = (element) => /^(block|flex|grid|table|flow-root)$/.test(getComputedStyle(element).display);

function finish() {
  if ([...body.children].some(isBlock)) {
    new ResizeObserver(() => report('height', body.offsetHeight)).observe(body);
  } else {
    body.dataset.layout = 'controls';
  }
  report('ready');
}

function run({ markup, scheme }) {
  document.documentElement.dataset.scheme = scheme;
  const template = document.createElement('template');
  template.innerHTML = markup;
  appendWithoutAutofocus(body, template.content);
  for (const script of body.querySelectorAll('script')) script.replaceWith(runnable(script));
  afterScripts(finish);
}

if (frameElement) {
  showMessages();
  holdNavigation();
  pretendServer();
  focusOnlyWhenEntered();
  revealWhatOpens();
  run(frameElement.dataset);
}
