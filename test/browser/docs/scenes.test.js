// Each scene of the demo, run from its own file.
import 'x-popover-kit';
import * as t from '../../support/page.js';
import { scene } from './scene.js';
const { expect } = t;

const openAlert = async () => {
  await t.until(() => document.querySelector('body > x-alert[open]'));
  await t.atRest(document.querySelector('body > x-alert'));
  return document.querySelector('body > x-alert');
};

describe('the popover scenes', () => {
  it('pick an emoji from a scrolling grid', async () => {
    const $ = await scene('popover/1-review-form');
    await t.openBy($('mood'), $('emoji'));
    const body = t.part($('emoji'), 'body');
    expect([
      t.rectOf($('emoji')).width >= 300,
      t.rectOf($('emoji')).height <= 400,
      body.scrollHeight > body.clientHeight,
    ]).to.eql([true, true, true]);
    await t.closed($('emoji'), () => t.click($.button('😂')));
    expect($('mood').textContent).to.contain('😂');
  });

  it('move through the emoji by the arrows, as one tab stop', async () => {
    const $ = await scene('popover/1-review-form');
    await t.openBy($('mood'), $('emoji'));
    const start = t.rectOf(t.focused());
    await t.press('ArrowDown', 'ArrowRight');
    const { x, y } = t.rectOf(t.focused());
    expect([Math.round((x - start.x) / start.width), Math.round((y - start.y) / start.height)]).to.eql([1, 1]);
    expect($('emoji').querySelectorAll('[tabindex="0"]')).to.have.length(1);
    expect((await t.closed($('emoji'), () => t.press('End', 'Enter'))).value).to.equal('🙏');
  });

  it('aim at points and a rectangle of the squares', async () => {
    const $ = await scene('popover/2-squares');
    const { x, y } = t.rectOf($('squares'));
    for (const [label, dx, dy] of [
      ['Centre', 100, 100],
      ['0.25 1', 50, 200],
      ['Third square', 100, 40],
    ]) {
      await t.click($.button(label));
      await t.atRest($('aimed'));
      const arrow = t.rectOf($('aimed'), 'arrow');
      expect(t.centreOf(arrow).x).to.be.closeTo(x + dx, 1);
      expect(arrow.bottom).to.be.closeTo(y + dy - 3, 1);
    }
  });

  it('share one arrowless popover among three labels', async () => {
    const $ = await scene('popover/3-shared-labels');
    for (const [label, text, along] of [
      ['Monday', 'Sunny', 0],
      ['Tuesday', 'Showers', 0.5],
      ['Friday', 'Snow', 1],
    ]) {
      await t.click($.button(label));
      await t.atRest($('weather'));
      const { x, width, bottom } = t.rectOf($.button(label));
      t.expectBelow($('weather'), new DOMRect(x + width * along, bottom, 0, 0), 10);
      expect($('weather').textContent).to.contain(text);
    }
  });

  it('keep a bubble on the dragged globe', async () => {
    const $ = await scene('popover/4-globe');
    const [globe, bubble, scope] = [$('globe'), $('greeting'), t.rectOf($('globe').parentElement)];
    await t.atRest(bubble);
    const home = t.rectOf(bubble);
    await t.mouse.pull(globe, [scope.left, scope.top]);
    await t.until(() => Math.abs(t.rectOf(bubble).top - t.rectOf(globe).bottom - t.GAP) < 1.5);
    t.expectWithin(t.rectOf(bubble), scope);
    expect(t.centreOf(t.rectOf(bubble, 'arrow')).x).to.be.closeTo(t.centreOf(t.rectOf(globe)).x, 2);
    await t.mouse.up();
    await t.until(
      () => !globe.getAnimations().length && Math.hypot(t.rectOf(bubble).x - home.x, t.rectOf(bubble).y - home.y) < 1.5,
    );
  });

  for (const narrow of t.isChromium ? [false, true] : [false]) {
    it(`hide a tip behind an exclusive menu, by keyboard${narrow ? ', at 200 px' : ''}`, async () => {
      if (narrow) await t.emulatePhone(200, 500);
      const $ = await scene('popover/5-toolbar-menu');
      const isTipVisible = () => getComputedStyle(t.part($('star-tip'), 'surface')).visibility === 'visible';
      $('actions').focus();
      await t.shown($('actions-menu'), () => t.press('Enter'));
      expect(isTipVisible()).to.equal(false);
      const submenu = $('send').nextElementSibling;
      await t.shown(submenu, () => t.press('s', 'e', 'ArrowRight'));
      for (const menu of [$('actions-menu'), submenu]) t.expectWithin(t.rectOf(menu));
      expect((await t.closed($('actions-menu'), () => t.press('ArrowDown', 'Enter'))).value).to.equal('messages');
      expect(isTipVisible()).to.equal(true);
    });
  }

  it('give a filling view the room, and no more', async () => {
    const $ = await scene('popover/6-fill-view');
    await t.openBy($('show-chart'), $('chart'));
    t.expectWithin(t.rectOf($('chart')));
    expect(t.rectOf($('chart').firstElementChild).height).to.be.closeTo(t.rectOf($('chart')).height - 16, 1);
    expect(t.rectOf($('chart')).height).to.be.above(400);
  });
});

describe('the sheet scenes', () => {
  it('hand a value back from a detail page that has an alert', async () => {
    const $ = await scene('sheet/1-detail-page');
    const alert = $('trip').querySelector('x-alert');
    await t.openBy($('show-trip'), $('trip'));
    await t.openBy($('trip-terms'), alert);
    await t.closed(alert, () => t.press('Enter'));
    await t.closed($('trip'), () => t.click($.button('Save')));
    expect($('trip-result').value).to.equal('Saved Lisbon');
    await t.openBy($('show-trip'), $('trip'));
    await t.closed($('trip'), () => t.mouse.drag($('trip').querySelector('h2'), [200, 590]));
    expect($('trip-result').value).to.equal('Closed by swipe');
  });

  it('leave the map usable under the lowest detent', async () => {
    const $ = await scene('sheet/2-map');
    await t.openBy($('show-places'), $('places'));
    await t.click($('drop-pin'));
    expect([$('drop-pin').firstElementChild.value, $('places').open]).to.eql(['1', true]);
    const title = $('places').querySelector('h2');
    await t.causing($('places'), 'x-detent-change', () => t.mouse.drag(title, t.offsetFrom(title, 0, -100)));
    expect([$('places').detent, t.isOnTop($('drop-pin')), t.isOnTop($('places').lastElementChild)]).to.eql([
      '60%',
      false,
      true,
    ]);
  });

  it('ask before unsaved text is lost', async () => {
    const $ = await scene('sheet/3-unsaved-form');
    await t.openBy($('write-note'), $('note'));
    await t.press('h', 'i', 'Escape');
    await t.closed(await openAlert(), () => t.press('Enter'));
    await t.frame();
    expect([$('note').open, $('note').querySelector('textarea').value]).to.eql([true, 'hi']);
    await t.press('Escape');
    const alert = await openAlert();
    await t.closed($('note'), () => t.click($.button('Discard', alert)));
  });

  it('adapt as the frame is resized', async () => {
    const $ = await scene('sheet/4-resizable');
    const { width, adapt } = $('adapt-controls').elements;
    await t.openBy($('invite'), $('inviter'));
    await t.causing($('inviter'), 'x-adapt', () => t.click([t.rectOf(width).left + 2, t.pointAt(width).y]));
    const seen = [];
    for (const option of adapt.options) {
      option.selected = true;
      adapt.dispatchEvent(new Event('input', { bubbles: true }));
      await t.frame();
      seen.push($('inviter').presentation);
    }
    expect(seen).to.eql(['sheet', 'popover', 'popover', 'sheet', 'fullscreen']);
  });

  it('show the picture with each transition', async () => {
    const $ = await scene('sheet/5-picture-card');
    for (const label of ['Slide', 'Fade', 'Flip', 'Curl']) {
      await t.openBy($.button(label), $('picture'));
      expect([$('picture').transition, t.rectOf($('picture')).height]).to.eql([label.toLowerCase(), 600]);
      await t.closed($('picture'), () => t.click(t.part($('picture'), 'close')));
    }
  });

  it('show two views through one item', async () => {
    const $ = await scene('sheet/6-two-views');
    for (const label of ['Profile', 'Settings']) {
      await t.openBy($.button(label), $('views'));
      expect([
        $('views').querySelector('h2').textContent,
        t.isOnTop($('views').querySelector('h2')),
        t.isOnTop($.button(label)),
      ]).to.eql([label, true, false]);
      await t.closed($('views'), () => t.press('Escape'));
    }
  });
  it('pull the queue up by the player’s bar, whose button still works', async () => {
    const $ = await scene('sheet/10-swipe-open');
    const title = $('now-playing').firstElementChild;
    await t.shown($('queue'), () => t.mouse.drag(t.offsetFrom(title, 70, 0), t.offsetFrom(title, 70, -260)));
    expect([$('queue').detent, t.isOnTop($('queue'))]).to.eql(['60%', true]);
    await t.closed($('queue'), () => t.press('Escape'));
    await t.openBy($('show-queue'), $('queue'));
  });

  it('move the inbox back while the draft is large', async () => {
    const $ = await scene('sheet/11-recede');
    const scale = () => t.rectOf($('inbox')).width / $('inbox').offsetWidth;
    await t.openBy($('show-draft'), $('draft'));
    expect(scale()).to.be.closeTo(0.93, 0.001);
    await t.causing($('draft'), 'x-detent-change', () => t.click(t.part($('draft'), 'handle')));
    expect(scale()).to.equal(1);
  });

  it('float a stop, and put it behind its ticket', async () => {
    const $ = await scene('sheet/12-floating');
    await t.openBy($('show-stop'), $('stop'));
    const { top, bottom } = t.rectOf($('stop'));
    expect(bottom).to.equal(innerHeight - 8);
    await t.openBy($('show-fare'), $('fare'));
    await t.until(() => t.rectOf($('stop')).top > t.rectOf($('fare')).top);
    await t.closed($('fare'), () => t.click($.button('Done')));
    await t.until(() => t.rectOf($('stop')).top === top);
  });
});

describe('the alert scenes, by keyboard', () => {
  const openWithKeys = (trigger, alert) => (trigger.focus(), t.shown(alert, () => t.press('Enter')));

  it('pay or cancel', async () => {
    const $ = await scene('alert/1-payment');
    for (const [key, result] of [
      ['Enter', 'Paid'],
      ['Escape', 'Cancelled'],
    ]) {
      await openWithKeys($('checkout'), $('payment'));
      await t.closed($('payment'), () => t.press(key));
      expect($('payment-result').value).to.equal(result);
    }
  });

  it('lay out a card in two ways', async () => {
    const $ = await scene('alert/2-custom-card');
    for (const [label, isBeside] of [
      ['Stacked', false],
      ['Side by side', true],
    ]) {
      await openWithKeys($.button(label), $('card'));
      const [icon, title] = ['.badge', 'h2'].map((selector) => t.rectOf($('card').querySelector(selector)));
      expect([icon.width, icon.right <= title.left, icon.bottom <= title.top]).to.eql([64, isBeside, !isBeside]);
      expect((await t.closed($('card'), () => t.press('Enter'))).value).to.equal('done');
    }
  });

  it('confirm a deletion in a bubble and in an action sheet', async () => {
    const $ = await scene('alert/3-delete');
    for (const [label, id, presentation] of [
      ['Delete', 'confirm-delete', 'popover'],
      ['Delete, as on a phone', 'confirm-as-sheet', 'sheet'],
    ]) {
      await openWithKeys($.button(label), $(id));
      expect($(id).presentation).to.equal(presentation);
      expect((await t.closed($(id), () => t.press('Shift+Tab', 'Shift+Tab', 'Enter'))).value).to.equal('delete');
      expect($('photo-result').value).to.equal('Deleted the photo');
    }
  });

  it('rename, once the name is free', async () => {
    const $ = await scene('alert/4-rename');
    $('rename').focus();
    await t.press('Enter');
    const alert = await openAlert();
    await t.press(...'taxes', 'Enter');
    await t.until(() => alert.textContent.includes('already'));
    await t.press('2', 'Enter');
    await t.until(() => $('rename').firstElementChild.value === 'taxes2');
  });

  it('mirror for Arabic, and not for Chinese', async () => {
    const $ = await scene('alert/5-languages');
    for (const [id, cancelIsLeft, value] of [
      ['chinese', true, 'cancel'],
      ['arabic', false, 'save'],
    ]) {
      await openWithKeys($(`in-${id}`), $(id));
      const [other, cancel] = [...$(id).children].map((button) => t.rectOf(button));
      expect(cancel.left < other.left).to.equal(cancelIsLeft);
      expect((await t.closed($(id), () => t.press('Enter'))).value).to.equal(value);
    }
  });
});

describe('the scenes with many triggers or many choices', () => {
  it('tell a context menu its row, also one that came later', async () => {
    const $ = await scene('lists/5-row-menu');
    await t.shown($('track-menu'), () => t.rightClick($('tracks').children[1]));
    await t.closed($('track-menu'), () => t.click($.button('Duplicate')));
    await t.shown($('track-menu'), () => t.rightClick($('tracks').children[2]));
    await t.closed($('track-menu'), () => t.click($.button('Play')));
    expect($('playing').value).to.equal('Playing Paper Boats 2');
  });

  it('duplicate the lower of two rows with one name', async () => {
    const $ = await scene('lists/5-row-menu');
    for (const index of [0, 0, 2]) {
      await t.shown($('track-menu'), () => t.rightClick($('tracks').children[index]));
      expect($('track-menu').ariaLabel).to.equal($('tracks').children[index].textContent);
      await t.closed($('track-menu'), () => t.click($.button('Duplicate')));
    }
    expect($('tracks').children[3].textContent).to.equal('Low Tide 2 2');
    expect($('playing').value).to.equal('Duplicated Low Tide 2');
  });

  it('show every topping again at the next opening', async () => {
    const $ = await scene('lists/6-many-choices');
    await t.openBy($('toppings'), $('topping-list'));
    await t.closed($('topping-list'), () => t.press(...'ol', 'Escape'));
    await t.openBy($('toppings'), $('topping-list'));
    expect([t.focused().value, $('topping-list').querySelector('[role=option][hidden]')]).to.eql(['', null]);
  });

  it('move one hover card from link to link', async () => {
    const $ = await scene('popover/7-hover-card');
    const [first, second] = $('credits').querySelectorAll('a');
    await t.shown($('person'), () => t.mouse.move(first));
    expect($('person').innerText).to.contain('Mina Okafor');
    await t.mouse.move(second);
    await t.until(() => $('person').innerText.includes('Theo Lind'));
    await t.atRest($('person'));
    expect(t.centreOf(t.rectOf($('person'), 'arrow')).x).to.be.closeTo(t.centreOf(t.rectOf(second)).x, 2);
  });

  for (const [width, presentation] of [
    [800, 'popover'],
    [500, 'sheet'],
  ]) {
    it(`keep choices through a search, as a ${presentation}`, async () => {
      await t.setViewport(width, 600);
      const $ = await scene('lists/6-many-choices');
      await t.openBy($('toppings'), $('topping-list'));
      expect($('topping-list').presentation).to.equal(presentation);
      await t.press(...'ol', 'Enter', 'x');
      expect(t.isOnTop($('no-topping'))).to.equal(true);
      await t.press('Backspace', 'Backspace', 'Backspace');
      await t.atRest($('topping-list'));
      await t.click($('topping-list').querySelector('[role=option]'));
      await t.closed($('topping-list'), () => t.press('Escape'));
      expect($('toppings').textContent).to.equal('Mushrooms, Olives');
    });
  }

  it('show the whole of a name only where it is cut off', async () => {
    const $ = await scene('lists/7-clipped');
    const [long, short] = $('downloads').children;
    const tooltip = () => document.querySelector('body > x-popover[open]');
    await t.mouse.move(long);
    await t.until(() => tooltip()?.textContent === long.textContent.trim());
    await t.closed(tooltip(), () => t.mouse.move(short));
    expect(tooltip()).to.equal(null);
  });

  for (const width of [800, 500]) {
    it(`assign a ticket through a list in a menu, ${width} px wide`, async () => {
      await t.setViewport(width, 600);
      const $ = await scene('lists/8-submenus');
      await t.openBy($('ticket'), $('ticket-menu'));
      await t.openBy($('assign'), $('teams'));
      await t.closed($('ticket-menu'), () => t.press('p', 'l', 'Enter'));
      expect($('ticket-result').value).to.equal('Chose Platform');
    });
  }

  it('go along a menu bar', async () => {
    const $ = await scene('lists/9-menu-bar');
    await t.click($('bar-file'));
    await t.press('ArrowLeft');
    expect(t.focused().textContent).to.contain('Sidebar');
  });

  it('mention a team', async () => {
    const $ = await scene('lists/10-mentions');
    $('comment').focus();
    await t.press(...'hi @s', 'Enter');
    expect($('comment').value).to.equal('hi @support ');
  });

  it('choose the last of ten thousand seats, and open there again', async () => {
    const $ = await scene('lists/11-virtual');
    await t.openBy($('seat'), $('seats'));
    await t.closed($('seats'), () => t.press('End', 'Enter'));
    await t.shown($('seats'), () => t.press('Enter'));
    const active = $('seats').querySelector('[data-x-active]');
    expect([$('seat').textContent, active.textContent, t.takesPress(active)]).to.eql([
      'Seat 10000',
      'Seat 10000',
      true,
    ]);
  });

  it('translate Cancel for the language of each button', async () => {
    const $ = await scene('alert/7-translations');
    for (const [label, cancel] of [
      ['Löschen', 'Abbrechen'],
      ['削除', 'キャンセル'],
      ['حذف', 'إلغاء'],
    ]) {
      await t.click($.button(label));
      const alert = await openAlert();
      expect(alert.matches(':dir(rtl)')).to.equal(label === 'حذف');
      await t.closed(alert, () => t.click(t.buttonIn(alert, cancel)));
    }
  });
});

it('dresses a menu and a drawer as another brand', async () => {
  const $ = await scene('theme/1-brand');
  const [button, menu] = document.querySelector('zine-menu').shadowRoot.children;
  for (const [trigger, element] of [
    [button, menu],
    [$('open-bag'), $('bag')],
  ]) {
    await t.openBy(trigger, element);
    expect(getComputedStyle(t.part(element, 'surface'))).to.include({
      backgroundColor: 'rgb(255, 225, 77)',
      borderTopLeftRadius: '0px',
      outlineWidth: '3px',
    });
    await t.closed(element, () => t.press('Escape'));
  }
});
