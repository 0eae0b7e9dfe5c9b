// The rows of the table of growth. Each is run at a usual size and at ten times it.
import { setTimeout as delay } from 'node:timers/promises';

/** Long enough for what follows an opening. */
const TO_REST = 500;
const STEPS = 8;

const settled = (step) => step.then(() => delay(TO_REST));

async function openBubbles({ work }, from, to) {
  await settled(work('setAll', true, from, to));
  if ((await work('countOpen')) !== to) throw new Error(`Not all of ${to} bubbles have opened.`);
}

async function repeatedly({ work }, step) {
  for (let index = 0; index < STEPS; index++) {
    await step(index);
    await work('painted');
  }
}

async function openList({ work }, kind, count) {
  await work('mountList', kind, count);
  await settled(work('openList'));
  await work('prepareKeys');
}

/** A step that counts from the top of the list would look cheap there. */
async function openAtEnd(tools, kind, count) {
  await openList(tools, kind, count);
  await settled(tools.page.keyboard.press('End'));
}

const listRows = (kind, name) => ({
  [`Open a ${name} of # items`]: {
    usual: 500,
    prepare: ({ work }, count) => work('mountList', kind, count),
    run: ({ work }) => work('openList'),
  },
  [`An arrow key in a ${name} of # items`]: {
    usual: 500,
    times: STEPS,
    prepare: (tools, count) => openAtEnd(tools, kind, count),
    run: (tools) => repeatedly(tools, () => tools.page.keyboard.press('ArrowUp')),
  },
  [`A hover in a ${name} of # items`]: {
    usual: 500,
    times: STEPS,
    prepare: (tools, count) => openAtEnd(tools, kind, count),
    run: (tools) =>
      repeatedly(tools, async (index) => tools.page.mouse.move(...(await tools.work('centreOfItem', index)))),
  },
});

const atRest = (share) => async (tools, count) => {
  await tools.work('mountClosed', count * share, true);
  await openBubbles(tools, 0, count);
};

/** `run` is what is measured, and it does the row's work `times` times. */
export const ROWS = {
  'Mount # closed popovers': { usual: 1000, run: ({ work }, count) => work('mountClosed', count) },
  '# closed popovers arrive, one in each task': { usual: 200, run: ({ work }, count) => work('addInTurn', count) },
  'The same, # with command buttons': { usual: 200, run: ({ work }, count) => work('addInTurn', count, true) },
  'Open # bubbles': {
    usual: 100,
    prepare: ({ work }, count) => work('mountClosed', count, true),
    run: (tools, count) => openBubbles(tools, 0, count),
  },
  'Open # bubbles beside as many at rest': {
    usual: 10,
    prepare: atRest(2),
    run: (tools, count) => openBubbles(tools, count, 2 * count),
  },
  'Close # bubbles, with motion': {
    usual: 100,
    async prepare(tools, count) {
      await atRest(1)(tools, count);
      await tools.page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'no-preference' }]);
    },
    run: ({ work }) => settled(work('setAll', false)),
  },
  'A scroll frame with # bubbles open': {
    usual: 10,
    times: 30,
    prepare: atRest(1),
    run: ({ work }) => work('scroll', 30),
  },
  'Tab wraps in a sheet of # answered groups of radios': {
    usual: 50,
    times: STEPS,
    async prepare({ work }, count) {
      await work('mountRadios', count);
      await settled(work('setAll', true));
    },
    run: (tools) => repeatedly(tools, () => tools.work('focusLast').then(() => tools.page.keyboard.press('Tab'))),
  },
  ...listRows('listbox', 'select'),
  ...listRows('menu', 'menu'),
};

/** Milliseconds of the main thread for one row at one size, on a page whose code has run before. */
export async function measureRow({ prepare, run, times = 1 }, count, tools) {
  for (const kind of ['listbox', 'menu'])
    await openList(tools, kind, 3).then(() => tools.page.keyboard.press('Escape'));
  await tools.work('mountClosed', 1);
  await prepare?.(tools, count);
  return (await tools.cost(() => run(tools, count))).cpu / times;
}
