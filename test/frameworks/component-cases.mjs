// What the components do in every framework. Each case drives the page `components.html` of an app.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';

const FOLLOWS = { answer: 'at-once' };
const BUBBLE = { component: 'Popover', props: { for: 'trigger' } };
const SHEET = { component: 'Sheet', props: { for: 'trigger' } };

/** Hides an open component, and shows it again. */
async function hideAndShow(app, hide = () => app.setOpen(false), show = () => app.setOpen(true)) {
  await app.untilOpen();
  await hide();
  await app.untilGone('#subject[open], html[style], [inert]');
  await show();
  await app.untilOpen();
}

/** `spell` gives a prop's name as the framework writes it. */
const plainAttributes = (spell) => ({
  async 'HTML attributes are written as on a div'(app) {
    const propsOf = (props) => Object.fromEntries(Object.entries(props).map(([name, value]) => [spell(name), value]));
    const written = () =>
      app.read('#subject', (sheet) =>
        ['spellcheck', 'draggable', 'contenteditable', 'translate', 'title', 'tabindex'].map((name) =>
          sheet.getAttribute(name),
        ),
      );
    const props = {
      spellCheck: false,
      draggable: 'false',
      contentEditable: false,
      translate: 'no',
      title: 'Hi',
      tabIndex: 2,
    };
    await app.mount('Probe', { component: 'Sheet', props: propsOf(props) });
    assert.deepEqual(await written(), ['false', 'false', 'false', 'no', 'Hi', '2']);
    await app.page.evaluate((props) => window.setProps(props), propsOf({ spellCheck: true, draggable: true }));
    await app.untilFound('#subject[spellcheck=true]');
    assert.deepEqual(await written(), ['true', 'true', null, null, null, null]);
  },
});

export const sharedCases = {
  // This comes first, so that it also sees what the first use of each component does.
  async 'built-ins, the console and style sheets are untouched, also within handlers'(app) {
    await app.watchUntouched();
    await app.page.evaluate(() => {
      window.found = [];
      window.inHandler = () => window.found.push(window.touched());
    });
    for (const component of ['Popover', 'Sheet', 'Alert']) {
      await app.mount('Probe', { ...SHEET, ...FOLLOWS, component, focus: 'effect' });
      await app.click('#trigger');
      await app.untilOpen();
      await app.click('#yes');
      await app.untilGone('#first');
    }
    const found = await app.page.evaluate(() => {
      window.inHandler();
      delete window.inHandler;
      return window.found;
    });
    assert.ok(found.length > 15);
    assert.deepEqual(found.flat(), []);
  },

  async 'a swipe that opens, is given up or is refused leaves the state and the sheet agreed'(app) {
    const props = { swipeArea: 'grip', detents: '300px', recede: 'app' };
    const { mouse } = app.page;
    const pull = async (to) => {
      await mouse.move(400, 500);
      await mouse.down();
      await mouse.move(400, 300, { steps: 8 });
      return async () => {
        await mouse.move(400, to, { steps: 4 });
        await mouse.up();
      };
    };
    await app.read('body', (body) =>
      body.insertAdjacentHTML(
        'beforeend',
        '<div id="grip" style="position:fixed;inset:450px 0 auto;height:90px"></div>',
      ),
    );
    for (const answer of ['at-once', 'soon']) {
      await app.mount('Probe', { component: 'Sheet', answer, props });
      let letGo = await pull(520);
      await app.page.waitForFunction(() => {
        const surface = document.querySelector('#subject').shadowRoot.querySelector('[part=surface]');
        return Math.round(innerHeight - surface?.getBoundingClientRect().top) === 200;
      });
      await letGo();
      await app.untilGone('#subject[open], html[style], [inert]');
      await app.untilText('output', 'false');
      assert.deepEqual(await app.log('change'), ['change true swipe', 'change false swipe']);
      letGo = await pull(150);
      await letGo();
      await app.untilOpen();
      await app.untilText('output', 'true');
    }
    await app.mount('Probe', { component: 'Sheet', answer: 'never', props });
    const giveUp = await pull(520);
    await giveUp();
    assert.deepEqual([await app.log('change'), await app.count('#subject[open]')], [['change true swipe'], 0]);
    // State that follows only now is told that the swipe was given up.
    await app.setOpen(true);
    await app.untilOpen();
    assert.equal((await app.log('change')).at(-1), 'change false swipe');
    await app.read('#grip', (grip) => grip.remove());
  },

  async 'Alert turns on data-x-confirm, and Popover data-x-tooltip'(app) {
    await app.mount('Probe', { component: 'Alert' });
    await app.read('#app', (root) =>
      root.insertAdjacentHTML(
        'afterend',
        '<a id="link" href="#left" data-x-confirm="Sure?" data-x-tooltip="Tip">Go</a>',
      ),
    );
    await app.page.hover('#link');
    await app.untilOpen('body > x-popover');
    await app.click('#link');
    await app.untilOpen('body > x-alert');
    await app.press('Escape');
    await app.untilGone('body > x-alert');
    assert.equal(await app.read('#link', (link) => (link.remove(), location.hash)), '');
  },

  async 'tag renders a subclass, with its own props, and can change'(app) {
    await app.mount('Probe', SHEET);
    await app.page.evaluate(() => {
      class Branded extends customElements.get('x-sheet') {
        static properties = { palette: { attribute: false }, isDense: { type: Boolean } };
      }
      for (const tag of ['acme-sheet', 'acme-drawer']) Branded.define(tag);
    });
    const props = { for: 'trigger', tag: 'acme-sheet', palette: { accent: 'red' }, isDense: true };
    await app.mount('Probe', { ...SHEET, ...FOLLOWS, props });
    await app.click('#trigger');
    await app.untilOpen('acme-sheet');
    const own = await app.read('#subject', (sheet) => [sheet.palette, sheet.isDense, sheet.matches('[tag],[palette]')]);
    assert.deepEqual(own, [{ accent: 'red' }, true, false]);
    await app.page.evaluate((props) => window.setProps({ ...props, tag: 'acme-drawer' }), props);
    await app.untilOpen('acme-drawer[label=Subject]');
    await app.press('Escape');
    await app.untilGone('#subject[open], html[style], [inert]');
    await app.untilText('output', 'false');
  },

  async 'a tag that is defined late says so, and then opens'(app) {
    await app.mount('Probe', SHEET);
    await app.mount('Probe', { ...SHEET, ...FOLLOWS, startsOpen: true, props: { tag: 'late-sheet' } });
    await app.page.evaluate(() => customElements.get('x-sheet').define('late-sheet'));
    await app.untilOpen('late-sheet');
    assert.match(app.messages.splice(0).join(), /<late-sheet id="subject"> is not defined/);
  },

  async 'focus goes back to the button that opened it, and not to its anchor'(app) {
    await app.mount('Probe', { component: 'Popover', ...FOLLOWS, button: 'sets', props: { anchor: 'aim' } });
    await app.read('#app', (root) => root.insertAdjacentHTML('afterend', '<button id="aim">Aim</button>'));
    await app.click('#trigger');
    await app.untilOpen();
    await app.press('Escape');
    await app.untilFound('#trigger:focus');
    await app.read('#aim', (anchor) => anchor.remove());
  },

  async 'an opening has one x-show, and a veto keeps it from the state'(app) {
    for (const answer of [undefined, 'at-once', 'soon']) {
      await app.mount('Probe', { ...SHEET, answer });
      await app.read('#subject', (sheet) =>
        sheet.addEventListener('x-show', (event) => event.preventDefault(), { once: true }),
      );
      await app.click('#trigger');
      await app.click('#trigger');
      await app.untilOpen();
      assert.deepEqual(await app.log('show|change'), ['show', 'show', 'change true trigger']);
    }
  },

  async 'show() and present() resolve as on the plain tag'(app) {
    for (const answer of [undefined, 'at-once']) {
      await app.mount('Probe', { ...SHEET, answer });
      const results = await app.read('#subject', async (sheet) => {
        const overtaken = sheet.show();
        sheet.hide();
        const early = [await overtaken, sheet.open, await sheet.show(), await sheet.hide()];
        const answered = sheet.present();
        await sheet.show();
        sheet.hide('done');
        return [...early.slice(0, 3), (await answered).value];
      });
      assert.deepEqual(results, [false, false, true, 'done']);
      await app.untilGone('#first');
      await app.untilText('output', 'false');
    }
  },

  async 'whatever hides it takes it away until it is shown, and nothing gives it a box'(app) {
    const setProps = (props) => () => app.page.evaluate((props) => window.setProps(props), props);
    const toggleClass = (selector, name) => () =>
      app.page.$eval(selector, (element, name) => element.classList.toggle(name), name);
    const setDisplay = (display) => () =>
      app.page.$eval('#subject', (sheet, display) => (sheet.style.display = display), display);
    for (const answer of [undefined, 'at-once']) {
      await app.mount('Probe', { component: 'Sheet', answer, startsOpen: true });
      await hideAndShow(app, setProps({ hidden: true }), setProps({}));
      await hideAndShow(app, toggleClass('#app', 'collapsed'), toggleClass('#app', 'collapsed'));
      await toggleClass('#subject', 'flex')();
      assert.equal(await app.read('#subject', (sheet) => getComputedStyle(sheet).display), 'contents');
      await hideAndShow(app, toggleClass('#subject', 'gone'), toggleClass('#subject', 'gone'));
      await hideAndShow(app, setDisplay('none'), setDisplay(''));
      assert.deepEqual(await app.log('change'), []);
    }
  },

  async 'the state opens and closes it, and children live only meanwhile'(app) {
    await app.mount('Editor');
    for (const close of [() => app.press('Escape'), () => app.click('[slot=footer]')]) {
      assert.equal(await app.count('x-sheet > *'), 0);
      await app.click('#edit');
      await app.untilOpen('x-sheet');
      assert.equal(await app.read('input', (input) => input.matches(':focus')), true);
      assert.equal(await app.read('[slot=footer]', (button) => button.assignedSlot.name), 'footer');
      await close();
      await app.untilGone('x-sheet > *');
    }
  },

  async 'a closed tooltip describes its trigger'(app) {
    await app.mount('Editor');
    await app.untilFound('#edit[aria-description="Change the name"]');
  },

  async 'an item is rendered to the end of the exit, and command buttons change it'(app) {
    await app.mount('Books');
    await app.click('#atlas');
    await app.untilOpen('x-sheet');
    await app.read('x-sheet', (sheet) =>
      sheet.addEventListener('x-hide', () => window.log.push(sheet.textContent.trim())),
    );
    await app.press('Escape');
    await app.untilGone('h2');
    assert.deepEqual(await app.log(), ['Atlas']);
    for (const topic of ['price', 'stock']) {
      await app.click(`#${topic}`);
      await app.untilText('#help', `About ${topic}`);
    }
  },

  async 'an accepted request keeps its reason and value, and its button still submits'(app) {
    for (const answer of [undefined, 'at-once', 'soon']) {
      for (const component of ['Popover', 'Sheet', 'Alert']) {
        await app.mount('Probe', { ...SHEET, component, answer });
        await app.click('#trigger');
        await app.untilOpen();
        await app.click('#yes');
        await app.untilGone('#first');
        assert.deepEqual(await app.log('change'), ['change true trigger', 'change false action yes']);
        assert.deepEqual(await app.log('hide'), ['hide action yes']);
        assert.deepEqual(await app.log('submit'), ['submit']);
      }
    }
  },

  // React has ten lanes for transitions and uses them in turn, so a later one is sometimes committed first.
  async 'a request that is accepted in a transition keeps its reason every time'(app) {
    await app.mount('Probe', { ...SHEET, component: 'Popover', answer: 'soon' });
    for (let round = 0; round < 10; round += 1) {
      await app.click('#trigger');
      await app.untilOpen();
      await app.click('#yes');
      await app.untilGone('#first');
    }
    assert.deepEqual(await app.log('hide'), Array(10).fill('hide action yes'));
  },

  async 'a swipe that the state accepts closes it within the same event'(app) {
    await app.mount('Probe', { ...SHEET, ...FOLLOWS, startsOpen: true });
    await app.untilOpen();
    await app.read('#subject', (sheet) => {
      sheet.addEventListener('x-hide', () => window.log.push(`during ${sheet.isReleasing}`));
      addEventListener('pointerup', () => (sheet.isReleasing = true), { capture: true, once: true });
      addEventListener('pointerup', () => (sheet.isReleasing = false), { once: true });
    });
    const { x, y } = await app.read('h2', (title) => title.getBoundingClientRect().toJSON());
    await app.page.mouse.move(x + 5, y + 5);
    await app.page.mouse.down();
    await app.page.mouse.move(x + 5, 699, { steps: 5 });
    await app.page.mouse.up();
    await app.untilGone('#first');
    assert.deepEqual(await app.log('hide|during'), ['hide swipe', 'during true']);
  },

  async 'state that stays true keeps it open, and hears every request'(app) {
    await app.mount('Probe', { ...BUBBLE, answer: 'never', startsOpen: true });
    await app.untilOpen();
    for (let round = 0; round < 5; round++) await app.press('Escape');
    await app.click('#trigger');
    await app.page.mouse.click(900, 600);
    await app.click('#yes');
    await app.untilGone('[aria-busy]');
    const reasons = [...Array(5).fill('escape'), 'trigger', 'outside', 'action yes'];
    assert.deepEqual(
      await app.log('change|hide'),
      reasons.map((reason) => `change false ${reason}`),
    );
    assert.deepEqual(await app.log('submit'), []);
  },

  async 'state that stays false keeps it closed, and state that follows later keeps the value'(app) {
    await app.mount('Probe', { ...BUBBLE, answer: 'never' });
    await app.click('#trigger');
    assert.deepEqual(await app.log('change|laid'), ['change true trigger']);
    assert.equal(await app.count('[open]'), 0);
    await app.setOpen(true);
    await app.untilOpen();
    await app.click('#yes');
    await app.untilGone('[aria-busy]');
    await app.afterTransitions();
    await app.setOpen(false);
    await app.untilGone('#first');
    assert.deepEqual(await app.log('hide'), ['hide api yes']);
  },

  async 'the state is asked only when no listener vetoes, and after their answers'(app) {
    await app.mount('Probe', { ...SHEET, ...FOLLOWS, startsOpen: true });
    await app.untilOpen();
    await app.read('#subject', (sheet) => {
      const answers = [
        (event) => event.preventDefault(),
        ...[false, true].map((closes) => (event) => event.respondWith(Promise.resolve(closes))),
      ];
      sheet.addEventListener('x-dismiss', (event) => answers.shift()(event));
    });
    await app.press('Escape');
    await app.press('Escape');
    assert.deepEqual(await app.log('change'), []);
    await app.press('Escape');
    await app.untilGone('#first');
    assert.deepEqual(await app.log('change|hide'), ['change false escape', 'hide escape']);
  },

  async 'a button that also sets the state toggles cleanly'(app) {
    for (const [button, props] of [
      ['sets', { for: 'trigger' }],
      ['toggles', { for: 'trigger' }],
      ['toggles', { anchor: 'trigger' }],
    ]) {
      await app.mount('Probe', { component: 'Popover', ...FOLLOWS, button, props });
      for (let round = 0; round < 2; round++) {
        await app.click('#trigger');
        await app.untilOpen();
        await app.untilText('output', 'true');
        await app.click('#trigger');
        await app.untilGone('#first');
        await app.untilText('output', 'false');
      }
      assert.deepEqual(
        (await app.log('show|hide')).map((line) => line.slice(0, 4)),
        ['show', 'hide', 'show', 'hide'],
      );
    }
  },

  async 'a child that asks for focus gets it, however it was opened'(app) {
    for (const focus of ['attribute', 'effect']) {
      for (const opening of ['trigger', 'state', 'start', 'effect']) {
        const how = { startsOpen: opening === 'start', showsOnMount: opening === 'effect' };
        await app.mount('Probe', { ...SHEET, ...FOLLOWS, ...how, focus });
        if (opening === 'trigger') await app.click('#trigger');
        if (opening === 'state') await app.setOpen(true);
        await app.untilOpen();
        await app.untilFound('#second:focus');
        if (focus === 'attribute') assert.deepEqual(await app.log('blur'), [], opening);
        if (opening !== 'trigger' && opening !== 'effect') assert.equal((await app.log('laid'))[0], 'laid out true');
      }
    }
  },

  async 'show() from an effect focuses the first field'(app) {
    await app.mount('Probe', { component: 'Sheet', showsOnMount: true });
    await app.untilFound('#first:focus');
  },

  async 'reopening during the exit keeps what was typed'(app) {
    await app.mount('Probe', { ...SHEET, ...FOLLOWS, startsOpen: true }, { moves: true });
    await app.untilOpen();
    await app.page.type('#first', 'Ada');
    await app.read('#subject', (sheet) => {
      sheet.addEventListener('x-hide', () => requestAnimationFrame(() => window.setOpen(true)));
    });
    await app.press('Escape');
    await app.page.waitForFunction(() => window.log.filter((line) => line === 'show').length === 2);
    await app.untilOpen();
    assert.equal(await app.read('#first', (input) => input.value), 'Ada');
  },

  async 'a close that cannot be refused is reported, and undone once its cause has gone'(app) {
    await app.mount('Probe', { ...BUBBLE, answer: 'never', startsOpen: true });
    await app.untilOpen();
    for (const [cause, end] of [
      [
        () => app.read('#rival', (rival) => rival.show({ source: document.querySelector('#trigger') })),
        () => app.read('#rival', (rival) => rival.hide()),
      ],
      [
        () => app.read('#trigger', (trigger) => trigger.toggleAttribute('hidden')),
        () => app.read('#trigger', (trigger) => trigger.toggleAttribute('hidden')),
      ],
    ]) {
      await cause();
      await app.untilGone('#subject[open]');
      await end();
      await app.untilOpen();
    }
    await app.read('#subject', (popover) => popover.hide());
    await app.untilOpen();
    assert.deepEqual(
      await app.log('change'),
      ['replaced', 'anchor-lost', 'api'].map((reason) => `change false ${reason}`),
    );
  },

  async 'a nested one opens with its parent, closes first, and is not heard by it'(app) {
    for (const keepMounted of [false, true]) {
      await app.mount('Probe', { ...SHEET, props: { for: 'trigger', keepMounted }, nestedStartsOpen: true });
      assert.equal(await app.count('#first'), Number(keepMounted));
      await app.click('#trigger');
      await app.untilOpen('#nested');
      await app.press('Escape');
      await app.untilGone('#nested[open]');
      assert.deepEqual(await app.log('change|hide'), ['change true trigger']);
    }
  },

  async 'props come and go, and one that is not given is not written'(app) {
    await app.mount('Probe', { component: 'Sheet', props: { detents: [0.5, 1], edge: 'top', 'data-id': 7 } });
    const read = () =>
      app.read('#subject', (sheet) => [sheet.detents, sheet.edge, sheet.getAttributeNames().sort().join()]);
    assert.deepEqual(await read(), [[0.5, 1], 'top', 'class,data-id,edge,id,label']);
    await app.page.evaluate(() => window.setProps({}));
    await app.untilGone('[edge]');
    assert.deepEqual(await read(), ['content', 'bottom', 'class,id,label']);
  },

  async 'unmounting while open frees the page, and calls nothing back'(app) {
    await app.mount('Probe', { ...SHEET, ...FOLLOWS });
    await app.click('#trigger');
    await app.untilOpen();
    await app.page.evaluate(() => window.setProps({ gone: true }));
    await app.untilGone('#subject, html[style], [inert]');
    await app.untilFound('#trigger:focus');
    assert.deepEqual(await app.log('change|hide'), ['change true trigger']);
  },
};

export const vueCases = {
  ...plainAttributes((name) => name.toLowerCase()),

  async 'watchers run before the content renders, and v-show hides it'(app) {
    await app.mount('Drafts');
    await app.click('#trigger');
    await app.untilText('#subject p', 'Atlas');
    await hideAndShow(app);
  },

  async 'KeepAlive takes it away and brings it back'(app) {
    await app.mount('Kept');
    await app.click('#trigger');
    await hideAndShow(app);
  },
};

export const svelteCases = {
  ...plainAttributes((name) => name.toLowerCase()),

  async 'mount() with $state props is as good as bound'(app) {
    await app.mount('Mounted');
    await app.click('#trigger');
    await app.untilOpen();
    await app.press('Escape');
    await app.untilGone('#subject[open]');
    await app.untilText('output', '{"id":"subject","label":"Subject","open":false}');
  },

  async 'an attachment reaches the element, once'(app) {
    await app.mount('Attached');
    await app.click('#trigger');
    await app.untilOpen();
    assert.deepEqual(await app.log(), ['attached x-sheet']);
  },
};

export const react19Cases = {
  async 'the recipe with TanStack Virtual reaches all of its 10,000 options'(app) {
    const source = readFileSync(new URL('react-19/TicketPicker.tsx', import.meta.url), 'utf8');
    assert.ok(readFileSync(new URL('../../docs/recipes.md', import.meta.url), 'utf8').includes(source));
    const untilActive = (text) =>
      app.page.waitForFunction(
        (text) => {
          const option = document.getElementById(
            document.querySelector('#ticket').getAttribute('aria-activedescendant'),
          );
          const { x, y, width, height } = option?.getBoundingClientRect() ?? {};
          return option?.textContent === text && document.elementFromPoint(x + width / 2, y + height / 2) === option;
        },
        {},
        text,
      );
    await app.mount('TicketPicker');
    await app.click('#ticket');
    await app.untilOpen('x-popover');
    await untilActive('Ticket 1');
    for (const [key, ticket] of [
      ['End', 10_000],
      ['ArrowUp', 9999],
      ['PageUp', 9994],
    ]) {
      await app.press(key);
      await untilActive(`Ticket ${ticket}`);
    }
    await app.read('x-popover > div', (scroller) => scroller.scrollTo(0, 44_000));
    await app.untilFound('[aria-posinset="1002"]');
    assert.equal(await app.read('x-popover', (list) => list.activeIndex), 9993);
    await app.press('ArrowDown');
    await untilActive('Ticket 9995');
    await app.press('Enter');
    await app.untilText('#ticket', 'Ticket 9995');
    await app.untilGone('[role=option]');
    await app.press('Enter');
    await untilActive('Ticket 9995');
  },

  async 'an Activity takes it away and brings it back'(app) {
    await app.mount('Hiding');
    await app.click('#trigger');
    await hideAndShow(app);
    await app.untilFound('#first:focus');
  },

  async 'an alert that resolves as its Activity hides stays gone'(app) {
    for (const isAnswered of [false, true]) {
      await app.mount('Hiding');
      await app.click('#ask');
      await app.untilOpen('x-alert');
      if (isAnswered) {
        await app.read('x-alert', (alert) => alert.addEventListener('x-hide', () => window.setOpen(false)));
        await app.press('Escape');
      } else await app.setOpen(false);
      await app.page.waitForFunction(() => window.log.length === 2);
      await app.setOpen(true);
      await app.untilGone('x-alert, #ask[style*=none]');
      assert.deepEqual(await app.log('show'), ['show']);
    }
  },

  async 'an action can await it, and a refused close disables nothing meanwhile'(app) {
    await app.mount('Actions');
    await app.click('#trigger');
    await app.untilOpen();
    await app.click('#no');
    assert.equal(await app.count('[aria-busy], [aria-disabled]'), 0);
    await app.click('#yes');
    await app.untilGone('#yes');
    assert.deepEqual((await app.log()).slice(1), [
      'change false action refused',
      'change false action yes',
      'answer yes',
    ]);
  },
};

async function openSubmenu(app) {
  await app.mount('Menus');
  await app.click('#file');
  await app.untilFound('[value=new]:focus');
  await app.press('ArrowDown');
  await app.press('ArrowRight');
  await app.untilFound('[value=mail]:focus');
}

export const reactCases = {
  ...plainAttributes((name) => name),

  async 'one press outside, or one Tab, closes a controlled submenu and its menu'(app) {
    for (const leave of [() => app.page.mouse.click(900, 600), () => app.press('Tab')]) {
      await openSubmenu(app);
      await leave();
      await app.untilGone('#share');
    }
  },

  async 'the manual’s select, row menu and menu act on the state'(app) {
    async function choose(trigger, item) {
      await app.click(trigger);
      await app.untilOpen('x-popover[open]');
      await app.click(`x-popover[open] > ${item}`);
      await app.untilGone('x-popover > *');
    }
    await app.mount('Tasks');
    await choose('#view', ':last-child');
    await app.untilText('#view', 'Open');
    await choose('[data-x-item="8"]', 'button');
    await app.untilGone('[data-x-item="8"]');
    assert.deepEqual(await app.read('#tasks', ({ children }) => [...children].map((row) => row.dataset.xItem)), ['7']);
    await choose('#more', 'button');
    await app.untilGone('#tasks > *');
  },

  async 'the letter that opens suggestions reaches a controlled field'(app) {
    await app.mount('Suggestions');
    await app.page.type('#city', 'Pa');
    await app.untilOpen();
    assert.equal(await app.read('#city', (field) => field.value), 'Pa');
  },

  async 'a link is followed although closing unmounts it'(app) {
    await app.mount('Unmounting');
    await app.untilOpen();
    await app.click('#subject a');
    await app.page.waitForFunction(() => location.hash === '#followed');
    await app.untilGone('#subject, [inert]');
  },

  async 'in a frame without the kit, it warns once and the app lives on'(app) {
    await app.mount('Framed');
    await app.click('#app button');
    await app.untilText('#app button', '1');
    const messages = app.messages.splice(0);
    assert.equal(messages.length, 1);
    assert.match(messages[0], /another window/);
  },

  async 'a choice in a controlled submenu closes both menus'(app) {
    await openSubmenu(app);
    await app.press('Enter');
    await app.untilGone('#share');
    assert.deepEqual(await app.log(), ['change true trigger', 'change false action mail']);
    await app.untilFound('#file:focus');
  },

  async 'children suspend to a boundary inside or outside'(app) {
    for (const [button, side] of [
      ['#within', 'inside'],
      ['#around', 'outside'],
    ]) {
      await app.mount('Boundaries');
      await app.click(button);
      await app.untilFound(`#waiting-${side}`);
      await app.page.evaluate(() => dispatchEvent(new Event('loaded')));
      await app.untilFound(`#${side} #break`);
      await app.untilOpen(`#${side}`);
    }
  },

  async 'an error in a child reaches its boundary, and frees the page'(app) {
    await app.mount('Boundaries');
    await app.click('#within');
    await app.page.evaluate(() => dispatchEvent(new Event('loaded')));
    await app.untilFound('#break');
    await app.click('#break');
    await app.untilFound('#failed');
    await app.untilGone('html[style], [inert]');
    assert.match(app.messages.splice(0).join(), /Broken on purpose/);
  },

  async 'presented content has its context, and every promise settles'(app) {
    await app.mount('Presenting');
    await app.click('#remove');
    await app.untilOpen('x-alert');
    await app.click('[value=delete]');
    await app.untilGone('x-alert');

    await app.click('#resize');
    await app.untilOpen('x-sheet');
    await app.untilText('#wide', 'Wide, for Ada');
    await app.click('#wide');
    await app.untilGone('x-sheet');

    await app.click('#withdraw');
    await app.page.waitForFunction(() => window.log.length === 3);
    await app.click('#remove');
    await app.untilOpen('x-alert');
    await app.setOpen(false);
    await app.page.waitForFunction(() => window.log.length === 4);
    assert.deepEqual(await app.log(), ['action delete', 'width 80', 'api', 'removed']);
  },
};
