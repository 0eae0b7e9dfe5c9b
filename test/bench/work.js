// What runs in the page. It is the same for every kit.
const CONTENT = '<p>Some text</p><button>Action</button>';
const frame = () => new Promise(requestAnimationFrame);
/** A task that follows the next paint. */
const painted = () => frame().then(() => new Promise((resolve) => setTimeout(resolve)));

export function createWork({ popover, showSheet }) {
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

  async function mount(count, attributes) {
    const pairs = Array.from({ length: count }, (_, index) => popover.markup(`b${index}`, CONTENT, attributes));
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

  const sheet = (rows) => showSheet('<div style="height:40px">Row</div>'.repeat(rows));
  const sheetTop = () => document.querySelector('h2').getBoundingClientRect().top;
  return { mount, open, cycle, scroll, sheet, sheetTop };
}
