// What runs in the page for the table of growth: the same nodes in the kit's elements, or in the browser's own.
const CONTENT = '<p>Some text</p><button>Action</button>';
const frame = () => new Promise(requestAnimationFrame);
const task = () => scheduler.postTask(() => {});
const painted = () => frame().then(task);
const repeat = (count, markup) => Array.from({ length: count }, (_, index) => markup(index)).join('');

const NATIVE_CSS = `[popover] { inset: auto; position-area: bottom; max-height: 400px }
  [role=listbox] > *, [role=menu] > * { display: block; box-sizing: border-box; width: 100%; padding: 6px 12px; border: 0; background: none }
  [popover] > :is(:hover, :focus) { background: #ddd }`;

const kit = {
  css: '',
  pair: (id, content, { kind = 'dialog', stands } = {}) =>
    `<button id="b${id}">Open</button><x-popover for="b${id}" kind="${kind}" ${stands ? 'closedby="none" placement="bottom"' : ''}>${content}</x-popover>`,
  commandPair: (id) =>
    `<button commandfor="p${id}" command="--toggle">Open</button><x-popover id="p${id}">${CONTENT}</x-popover>`,
  modal: (content) => `<x-sheet>${content}</x-sheet>`,
  set: (element, isOpen) => (element.open = isOpen),
};

const native = {
  css: NATIVE_CSS,
  pair: (id, content, { kind = 'dialog', stands } = {}) =>
    `<button id="b${id}" popovertarget="p${id}">Open</button><div id="p${id}" role="${kind}" popover="${stands ? 'manual' : ''}">${content}</div>`,
  commandPair: (id) =>
    `<button commandfor="p${id}" command="toggle-popover">Open</button><div id="p${id}" popover>${CONTENT}</div>`,
  modal: (content) => `<dialog>${content}</dialog>`,
  set: (element, isOpen) =>
    element.popover
      ? element.togglePopover({ force: isOpen, source: element.previousElementSibling })
      : element.showModal(),
};

const ITEMS = {
  listbox: (index) => `<div role="option" tabindex="-1">Option ${index}</div>`,
  menu: (index) => `<button>Item ${index}</button>`,
};

export function createWork(isNative) {
  const { css, pair, commandPair, modal, set } = isNative ? native : kit;
  const area = () => document.querySelector('main > div');
  const overlays = () => [...area().querySelectorAll('x-popover, x-sheet, [popover], dialog')];

  async function mount(markup) {
    document.body.innerHTML = `<style>${css}</style><main style="height:600px;overflow:auto"><div style="padding:100px 100px 2000px">${markup}</div></main>`;
    await painted();
    await painted();
  }

  async function setAll(isOpen, from = 0, to = Infinity) {
    for (const element of overlays().slice(from, to)) set(element, isOpen);
    await painted();
    await painted();
  }

  /** The browser's lists have no keys, so a script moves focus as an app's would. */
  function moveFocusByArrows() {
    const [list] = overlays();
    list.firstElementChild.focus();
    list.addEventListener('keydown', (event) => {
      event.preventDefault();
      (event.key === 'End' ? list.lastElementChild : event.target.previousElementSibling)?.focus();
    });
  }

  return {
    mountClosed: (count, stands) => mount(repeat(count, (id) => pair(id, CONTENT, { stands }))),
    mountList: (kind, count) => mount(pair(0, repeat(count, ITEMS[kind]), { kind })),
    mountRadios(groups) {
      const radio = (group, index) => `<input type="radio" name="g${group}" ${index ? '' : 'checked'}>`;
      const fields = repeat(groups, (group) => `<p>${repeat(4, (index) => radio(group, index))}</p>`);
      return mount(modal(`<button id="first">First</button>${fields}<button id="last">Last</button>`));
    },
    async addInTurn(count, byCommand) {
      for (let id = 1; id <= count; id++) {
        area().insertAdjacentHTML('beforeend', byCommand ? commandPair(id) : pair(id, CONTENT));
        await task();
      }
      await painted();
    },
    setAll,
    countOpen: () => overlays().filter((element) => element.querySelector('p').checkVisibility()).length,
    async openList() {
      area().querySelector('button').focus();
      area().querySelector('button').click();
      await painted();
      await painted();
    },
    prepareKeys: () => isNative && moveFocusByArrows(),
    centreOfItem(fromEnd) {
      const { children } = overlays()[0];
      const { x, y, width, height } = children[children.length - 1 - fromEnd].getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    },
    focusLast: () => document.getElementById('last').focus(),
    async scroll(frames) {
      while (frames--) {
        document.querySelector('main').scrollTop += 1;
        await painted();
      }
    },
    painted,
  };
}
