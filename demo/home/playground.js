import { html, render } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import manifest from '../../custom-elements.json';

const elements = manifest.modules.map(({ declarations }) => declarations[0]);
const [settings, generated, sandbox, anchor, markup, log] = [
  'settings',
  'generated',
  'sandbox',
  'sandbox-anchor',
  'markup',
  'log',
].map((id) => document.getElementById(id));

/** Each element starts with these attributes, and this content as tag, attributes and text. */
const STARTERS = {
  'x-popover': {
    attributes: { closedby: 'closerequest', 'compact-width': '300' },
    content: [['p', {}, 'Any content goes here.']],
  },
  'x-sheet': {
    attributes: { detents: 'content medium large' },
    content: [
      ['h2', { slot: 'header' }, 'Title'],
      ['p', {}, 'Any content goes here.'],
    ],
  },
  'x-alert': {
    attributes: { heading: 'Save changes?' },
    content: [
      ['button', { slot: 'actions', value: 'save', 'data-role': 'default' }, 'Save'],
      ['button', { slot: 'actions', value: 'cancel', 'data-role': 'cancel' }, 'Cancel'],
    ],
  },
};

let element;
/** Never on screen. It has only what was chosen, while the element also has what the kit writes as it runs. */
let chosen;

function control({ name, type, description, default: usual = '' }) {
  const words = type?.text.match(/(?<=')[\w -]+(?=')/g);
  const value = element.getAttribute(name) ?? '';
  const field =
    type?.text === 'boolean'
      ? html`<input type="checkbox" name=${name} />`
      : words
        ? html`<select name=${name}>
            <option value="">default</option>
            ${words.map((word) => html`<option ?selected=${word === value}>${word}</option>`)}
          </select>`
        : html`<input type="text" name=${name} value=${value} placeholder=${usual.replaceAll('`', '')} />`;
  return html`<label title=${description}>${name} ${field}</label>`;
}

function create(tag, attributes, text = '') {
  const node = Object.assign(document.createElement(tag), { textContent: text });
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  return node;
}

function setAttribute(node, name, value) {
  if (value) node.setAttribute(name, value);
  else node.removeAttribute(name);
}

function showMarkup() {
  const attributes = [...chosen.attributes].map(({ name, value }) =>
    value ? ` ${name}="${value.replaceAll('"', '&quot;')}"` : ` ${name}`,
  );
  const tag = element.localName;
  const content = STARTERS[tag].content.map((node) => `  ${create(...node).outerHTML}\n`).join('');
  markup.textContent = `<button id="${anchor.id}">Open</button>\n<${tag}${attributes.join('')}>\n${content}</${tag}>`;
}

function start() {
  const { tagName, attributes, cssProperties, events } = elements[settings.elements.element.selectedIndex];
  element?.remove();
  const starting = { for: anchor.id, ...STARTERS[tagName].attributes };
  if (settings.elements.rtl.checked) starting.dir = 'rtl';
  chosen = create('div', starting);
  element = sandbox.appendChild(create(tagName, starting));
  element.append(...STARTERS[tagName].content.map((node) => create(...node)));
  for (const { name } of events) {
    element.addEventListener(name, ({ reason, value, detent, presentation, target }) => {
      log.append(`\n${[name, reason, value, detent, presentation].filter(Boolean).join(' ')}`);
      log.scrollTop = log.scrollHeight;
      if (target !== element) return;
      settings.elements.open.checked = element.open;
      if (!element.open) chosen.removeAttribute('open');
      showMarkup();
    });
  }
  render(keyed(element, [...attributes, ...cssProperties].map(control)), generated);
  showMarkup();
}

function apply(node, { name, type, value, checked }) {
  if (name === 'rtl') setAttribute(node, 'dir', checked && 'rtl');
  else if (name.startsWith('--')) node.style.setProperty(name, value);
  else if (type === 'checkbox') node.toggleAttribute(name, checked);
  else setAttribute(node, name, value);
  if (!node.style.length) node.removeAttribute('style');
}

settings.addEventListener('submit', (event) => event.preventDefault());
settings.addEventListener('change', ({ target: field }) => {
  const { name, checked } = field;
  if (name === 'element') return start();
  if (name === 'fallback') return location.assign(`${location.pathname}${checked ? '?fallback' : '?'}#playground`);
  if (name === 'rtl') sandbox.dir = checked ? 'rtl' : 'ltr';
  for (const node of [chosen, element]) apply(node, field);
  element.reposition?.();
  showMarkup();
});

anchor.addEventListener('pointerdown', (down) => {
  const { offsetLeft, offsetTop } = anchor;
  const within = (value, most) => `${Math.max(0, Math.min(value, most))}px`;
  anchor.setPointerCapture(down.pointerId);
  anchor.onclick = null;
  anchor.onpointermove = ({ clientX, clientY, buttons }) => {
    if (!buttons || (!anchor.onclick && Math.hypot(clientX - down.clientX, clientY - down.clientY) < 5)) return;
    anchor.style.left = within(offsetLeft + clientX - down.clientX, sandbox.clientWidth - anchor.offsetWidth);
    anchor.style.top = within(offsetTop + clientY - down.clientY, sandbox.clientHeight - anchor.offsetHeight);
    // The click that ends a drag is not a press.
    anchor.onclick = (event) => event.detail && event.preventDefault();
  };
});

export function startPlayground(isFallback) {
  settings.elements.element.append(...elements.map(({ tagName }) => new Option(tagName)));
  // Back may bring the page out of the browser's cache, with the switch as it was when it led away.
  addEventListener('pageshow', () => (settings.elements.fallback.checked = isFallback));
  start();
}
