// What runs in the page. It is the same for every kit.
const CONTENT = '<p>Some text</p><button>Action</button>';
const ROW = '<div class="row"><i></i><div><b>Name</b><p>A second line</p></div><button>Follow</button></div>';
const ROW_CSS = `.row { display: flex; align-items: center; gap: 12px; padding: 8px } .row div { flex: 1 } .row p { margin: 0 }
  .row i { width: 40px; height: 40px; border-radius: 50%; background: #88f }`;
const frame = () => new Promise(requestAnimationFrame);
/** A task that follows the next paint. */
const painted = () => frame().then(() => new Promise((resolve) => setTimeout(resolve)));

export function createWork({ popover, createSheet, overlays }) {
  let trigger, element, text;
  const isShown = () => text.checkVisibility({ visibilityProperty: true });

  async function until(shown) {
    for (let frames = 0; isShown() !== shown; frames++) {
      if (frames > 300) throw new Error(`The popover never ${shown ? 'opened' : 'closed'}.`);
      await frame();
    }
    await frame();
    await painted();
  }

  async function mount(count) {
    const pairs = Array.from({ length: count }, (_, index) => popover.markup(`b${index}`, CONTENT));
    document.body.innerHTML = `<main style="height:600px;overflow:auto"><div style="padding:200px 300px 2000px">${pairs.join('')}</div></main>`;
    trigger = document.getElementById('b0');
    element = trigger.nextElementSibling;
    text = element.querySelector('p');
    await painted();
    await painted();
  }

  const open = () => (trigger.click(), until(true));

  async function cycle(count) {
    while (count--) {
      await open();
      popover.hide(element);
      await until(false);
    }
  }

  /** Opens and closes by the property, with nothing focused and no frame asked for in between. */
  async function cycleFromCode(count, pause) {
    const { set = (element, isOpen) => (element.open = isOpen) } = popover;
    for (let step = 0; step < 2 * count; step++) {
      set(element, step % 2 === 0);
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }

  /** Scrolls by a pixel for each frame. With `measure`, gives the furthest that the popover strayed from its place. */
  async function scroll(frames, measure) {
    const distance = () => text.getBoundingClientRect().y - trigger.getBoundingClientRect().y;
    const start = measure && distance();
    let strayed = 0;
    while (frames--) {
      document.querySelector('main').scrollTop += 1;
      await painted();
      if (measure) strayed = Math.max(strayed, Math.abs(distance() - start));
    }
    return strayed;
  }

  let sheet;

  async function mountSheet(rows) {
    document.body.innerHTML = `<style>${ROW_CSS}</style><main>${ROW.repeat(600)}</main>`;
    sheet = createSheet(ROW.repeat(rows));
    await painted();
  }

  /** Rewrites twenty rows of the page on every frame. */
  async function churn(frames) {
    const rows = [...document.querySelector('main').children].slice(0, 20);
    while (frames--) {
      for (const row of rows) row.children[1].innerHTML = `<b>Name ${frames}</b><p>A second line</p>`;
      await frame();
    }
  }

  let overlay;

  /** Puts one overlay and its trigger above 600 rows. False if the kit has none of that kind. */
  async function mountOverlay(kind) {
    overlay = overlays?.(CONTENT.replace('<p>', '<p class="seen">'))[kind];
    if (!overlay) return false;
    const button = overlay.markup.includes('id="go"') ? '' : '<button id="go">Open</button>';
    document.body.innerHTML = `<style>${ROW_CSS}</style><header style="padding:60px">${button}${overlay.markup}</header><main>${ROW.repeat(600)}</main>`;
    element = Object.assign(document.querySelector('header').lastElementChild, overlay.properties);
    if (overlay.show) document.getElementById('go').addEventListener('click', () => overlay.show(element));
    await painted();
    return true;
  }

  let timed;

  /** From the next such event, times the wait to the end of the first frame with the content, and the second after it. */
  function startTiming(type) {
    const isSeen = () => document.querySelector(overlay.seen ?? '.seen')?.checkVisibility({ visibilityProperty: true });
    let longest = 0;
    const tasks = new PerformanceObserver(
      (list) => (longest = Math.max(longest, ...list.getEntries().map(({ duration }) => duration))),
    );
    tasks.observe({ type: 'longtask' });
    timed = new Promise((resolve) => addEventListener(type, resolve, { capture: true, once: true })).then(
      async ({ timeStamp }) => {
        do await frame();
        while (!isSeen() && performance.now() - timeStamp < 5000);
        if (!isSeen()) throw new Error('The overlay never showed.');
        await scheduler.postTask(() => {}, { priority: 'user-blocking' });
        const wait = performance.now() - timeStamp;
        performance.mark('shown');
        await new Promise((resolve) => setTimeout(resolve, 1000 - wait));
        tasks.disconnect();
        return { wait, longest };
      },
    );
  }

  const timing = () => timed;
  const hideOverlay = () => void overlay.hide?.(element);
  const showSheet = () => void sheet.show();
  const hideSheet = () => void sheet.hide();
  const sheetTop = () => document.querySelector('h2').getBoundingClientRect().top;
  return {
    mount,
    open,
    cycle,
    cycleFromCode,
    scroll,
    mountSheet,
    showSheet,
    hideSheet,
    sheetTop,
    churn,
    mountOverlay,
    startTiming,
    timing,
    hideOverlay,
  };
}
