// Each step is the keys to press, what Orca must then say, and what it must not say. Focus starts before the markup.
// Its utterances are joined with " | ".
const scenario = (name, markup, steps, only) => ({ name, markup, steps, only });
const OPEN = '<button id="go">Open</button>';
const twice = (text) => new RegExp(`${text}.*${text}`);
const options = (...labels) => labels.map((label) => `<div role="option">${label}</div>`).join('');

const ALERT = `heading="Delete the note?" message="It cannot be undone.">
  <button slot="actions" data-role="cancel">Keep</button><button slot="actions" data-role="destructive">Delete</button>`;
const SHEET = '<h2 slot="header">Details</h2><button>Share</button><p>Some words</p>';
const FRUIT = options('Apple', 'Apricot', 'Banana');

/** Hides the options that do not match, as an app would. */
const FILTER = `<script>
  addEventListener('input', ({ target }) => {
    const all = [...document.querySelectorAll('[role=option]')];
    for (const option of all) option.hidden = !option.textContent.toLowerCase().startsWith(target.value);
    none.hidden = all.some((option) => !option.hidden);
  });
</script>`;
const NONE = '<p id="none" hidden>No results</p>';

export const scenarios = [
  scenario('alert', `${OPEN}<x-alert for="go" ${ALERT}</x-alert>`, [
    ['Tab', /Open.*button/],
    ['Return', /Delete the note.*cannot be undone.*Keep/],
    ['Escape', /Open.*button/],
  ]),
  scenario('alert with an id', `${OPEN}<x-alert id="el" for="go" ${ALERT}</x-alert>`, [
    ['Tab'],
    ['Return', /Delete the note.*cannot be undone.*Keep/],
    ['Tab', /Delete button/],
    ['Escape', /Open.*button/],
    ['Return', /Delete the note.*cannot be undone.*Keep/],
  ]),
  scenario('prompt', `<button onclick="promptAlert({ heading: 'Rename', message: 'Give a name.' })">Open</button>`, [
    ['Tab'],
    ['Return', /Rename/],
    ['z'],
    ['BackSpace', /z/],
  ]),
  scenario('sheet with an id', `${OPEN}<x-sheet id="el" for="go">${SHEET}</x-sheet>`, [
    ['Tab'],
    ['Return', /Details.*Share/, /blank/],
    ['Escape', /Open.*button/],
    ['Return', /Details.*Share/, /blank/],
  ]),
  scenario('reading a sheet to its ends', `${OPEN}<x-sheet for="go">${SHEET}</x-sheet>`, [
    ['Tab'],
    ['Return', /Details.*Share/, /blank/],
    ['Down', /Some words/],
    ...['Down', 'Down', 'Up', 'Up', 'Up', 'Up', 'Up'].map((key) => [key, undefined, /blank|End of page|Open/i]),
  ]),
  scenario('handle', `${OPEN}<x-sheet for="go" detents="160px medium 90%">${SHEET}</x-sheet>`, [
    ['Tab'],
    ['Return', /Details/],
    ['shift+Tab shift+Tab', /Resize.*slider.*1 of 3/, /px/],
    ['Up', /medium/],
  ]),
  scenario('popover with only text', `${OPEN}<x-popover for="go">Saved a minute ago.</x-popover>`, [
    ['Tab'],
    ['Return', /Saved a minute ago/, /ago.*ago|clickable/],
  ]),
  scenario(
    'validate',
    `<button onclick="promptAlert({ heading: 'Rename', validate: () => 'That name is taken.' })">Open</button>`,
    [['Tab'], ['Return', /Rename/], ['Return', /name is taken/], ['Return', /name is taken/, twice('taken')]],
  ),
  scenario(
    'waiting',
    `${OPEN}<x-sheet id="el" for="go" label="Pay"><button data-x-dismiss>Confirm</button></x-sheet>
    <script>el.addEventListener('x-dismiss', (event) => event.respondWith(new Promise(() => {})))</script>`,
    [['Tab'], ['Return', /Confirm/], ['Return', /Working/]],
  ),
  scenario(
    'select',
    `<label for="go">Size</label><button id="go">Medium</button>
    <x-popover for="go" kind="listbox">${options('Small', 'Medium', 'Large')}</x-popover>`,
    [
      ['Tab', /Size.*combo box/],
      ['Return', /Size (List with 3 items|list box).*Small.*1 of 3/],
      ['Down', /Medium.*2 of 3/],
    ],
  ),
  scenario(
    'suggestions',
    `<label for="go">Fruit</label><input id="go"><x-popover for="go" kind="listbox">${FRUIT}${NONE}</x-popover>${FILTER}`,
    [
      ['Tab', /Fruit.*combo box/],
      ['a p', /Results: 2/, twice('Results')],
      ['x', /No results/],
      ['BackSpace', /Results: 2/],
      ['Down', /Apple/],
    ],
  ),
  scenario(
    'select with several choices',
    `<label for="go">Fruit</label><button id="go">None</button>
    <x-popover for="go" kind="listbox" multiple>${FRUIT}</x-popover>`,
    [
      ['Tab'],
      ['Return', /Fruit.*multi-select.*Apple.*not selected/],
      ['space', /selected/, /not selected/],
      ['Down', /Apricot.*not selected/],
    ],
  ),
  scenario(
    'select with a search field',
    `<label for="go">Fruit</label><button id="go">None</button>
    <x-popover for="go" kind="listbox"><input slot="header" aria-label="Search">${FRUIT}${NONE}</x-popover>${FILTER}`,
    [['Tab'], ['Return', /Search.*combo box/], ['a', /Results: 2/], ['Down', /Apple.*1 of 2/]],
  ),
  scenario(
    'command palette',
    `<button onclick="el.show()">Open</button><x-popover id="el" kind="listbox" label="Commands" backdrop="dim" auto-activate>
    <input slot="header" aria-label="Search">${FRUIT}${NONE}</x-popover>${FILTER}`,
    [['Tab'], ['Return', /Commands.*Apple/], ['b', /Banana.*Results: 1/], ['x', /No results/]],
  ),
  scenario(
    'one menu for each row',
    `<div id="rows"><button>Budget</button><button>Notes</button></div>
    <x-popover for="rows" each="button" kind="menu"><button>Rename</button><button>Delete</button></x-popover>`,
    [
      ['Tab', /Budget.*(menu|collapsed)/],
      ['Tab', /Notes.*(menu|collapsed)/],
      ['Return', /Rename.*1 of 2/],
      ['Escape', /Notes/],
    ],
  ),
  scenario(
    'menu',
    `${OPEN}<x-popover id="el" for="go" kind="menu"><button>Cut</button><button>Copy</button></x-popover>`,
    [
      ['Tab', /Open.*(menu|collapsed)/],
      ['Return', /Cut.*1 of 2/],
      ['Down', /Copy.*2 of 2/],
      ['Escape', /Open/],
    ],
  ),
  scenario(
    'submenu in a sheet',
    `${OPEN}<x-popover for="go" kind="menu" compact-width="9000"><button id="share">Share</button>
    <x-popover for="share" kind="menu"><button>Mail</button><button>Post</button></x-popover></x-popover>`,
    [
      ['Tab'],
      ['Return', /Share/],
      ['Return', /Share.*Mail.*1 of 2/],
      ['shift+Tab shift+Tab', /Back.*button/],
      ['Return', /Share/, /Mail/],
    ],
  ),
  scenario(
    'menu bar',
    `<div role="menubar" aria-label="Notes"><button id="file" role="menuitem">File</button><button id="edit" role="menuitem">Edit</button></div>
    <x-popover for="file" kind="menu"><button>New</button></x-popover><x-popover for="edit" kind="menu"><button>Undo</button></x-popover>`,
    [
      ['Tab', /File.*(menu|collapsed)/],
      ['Right', /Edit/],
      ['Down', /Undo/],
      ['Right', /File.*New/],
    ],
  ),
  scenario(
    'listbox as a submenu',
    `${OPEN}<x-popover for="go" kind="menu"><button id="fruit">Fruit</button><x-popover for="fruit" kind="listbox">${FRUIT}</x-popover></x-popover>`,
    [['Tab'], ['Return', /Fruit/, /combo box/], ['Right', /Fruit.*Apple.*1 of 3/], ['Left', /Fruit/]],
  ),
  scenario(
    'virtual list',
    `<label for="go">Seat</label><button id="go">None</button><x-popover id="el" for="go" kind="listbox"></x-popover>
    <script>
      const row = (n) => '<div role="option" aria-setsize="10000" aria-posinset="' + n + '">Place ' + n + '</div>';
      el.innerHTML = row(1) + row(2);
      el.addEventListener('x-activate', ({ index, option }) => index > 0 && !option && (el.innerHTML = row(index) + row(index + 1)));
    </script>`,
    [['Tab'], ['Return', /Place 1.*1 of 10000/], ['End', /10000 of 10000/]],
  ),
  scenario(
    'list at the caret',
    `<label for="go">Note</label><textarea id="go"></textarea><x-popover for="go" kind="listbox" anchor-point="caret">${FRUIT}${NONE}</x-popover>${FILTER}`,
    [
      ['Tab', /Note.*entry/, /combo box/],
      ['a', /Results: 2/],
      ['Down', /Apple.*1 of 2/],
    ],
  ),
  scenario('tooltip', '<button data-x-tooltip="Keeps a copy">Save</button>', [
    ['Tab', /Save.*button.*Keeps a copy/, twice('copy')],
  ]),
  scenario(
    'tooltip for clipped text',
    `<button data-x-tooltip data-x-tooltip-when="clipped" style="width:60px;overflow:hidden;white-space:nowrap">
    The quarterly report</button>`,
    [['Tab', /quarterly report/, twice('report')]],
  ),
  scenario(
    'toast of Sonner',
    `${OPEN}<x-sheet for="go" label="Edit"><button onclick="sonner.toast('Note saved')">Save</button></x-sheet>
    <div id="app"></div><script src="/react.js"></script><script>createRoot(app).render(h(sonner.Toaster))</script>`,
    [['Tab'], ['Return', /Save/], ['Return', /Note saved/, twice('saved')], ['Return', /Note saved/, twice('saved')]],
  ),
  scenario(
    'toast in a plain live region',
    `${OPEN}<x-sheet for="go" label="Edit"><button onclick="toast()">Save</button></x-sheet>
    <div id="region" aria-live="polite" style="position:fixed;top:0;right:0"></div>
    <script>
      let count = 0;
      const toast = () => region.insertAdjacentHTML('beforeend', '<p>Note ' + ++count + ' saved</p>');
    </script>`,
    [
      ['Tab'],
      ['Return', /Save/],
      ['Return', /Note 1 saved/, twice('saved')],
      ['Return', /Note 2 saved/, twice('saved')],
    ],
  ),
];
