import * as t from '../../support/page.js';

/** Runs a scene of the demo from its own file. Returns a function that finds its elements by id. */
export async function scene(path) {
  const source = await (await fetch(`/demo/scenes/${path}.html`)).text();
  const controls = await (await fetch('/demo/controls.css')).text();
  const root = await t.mountWithScripts(
    `<style>${controls}</style><div style="display:grid;gap:16px;justify-items:center;width:min(100%,520px);margin:70px auto 0">${source}</div>`,
  );
  const button = (label, within = root) =>
    [...within.querySelectorAll('button')].find((node) => node.textContent.trim() === label);
  return Object.assign((id) => root.querySelector(`#${id}`), { button });
}
