import { setAttribute } from '../support/attributes.js';
import { textOf } from '../support/text.js';
import { descendants, findById } from '../support/tree.js';
import type { SceneView } from './plan.js';

/** The elements whose text names it. */
function nameSources(host: Element, surface: Element): Element[] {
  const header = surface.querySelector('[name=header]')!;
  const heading = (root: Element): Element | undefined =>
    descendants(root).find((element) => element.matches('h1,h2,h3,h4,h5,h6,[role=heading]'));
  const withText = (elements: (Element | null | undefined)[]): Element[] | undefined => {
    const found = elements.filter(textOf) as Element[];
    return found[0] && found;
  };
  const ids = host.getAttribute('aria-labelledby')?.match(/\S+/g) ?? [];
  return (
    withText(ids.map((id) => findById(host, id))) ??
    withText([heading(header) ?? header]) ??
    withText([heading(surface)]) ??
    []
  );
}

/** Gives the role and the name to `outer`. A list's go to its body, and a modal one is also a dialog around that. */
export function describe(scene: SceneView, ownLabel: string | undefined, outer: Element): void {
  const { host, source } = scene;
  const { box, body, surface } = scene.parts;
  const { role, pattern } = scene.plan;
  const message = surface.querySelector('#message');
  const isDescription = pattern?.isDescription;
  const given = ownLabel || (!isDescription && host.getAttribute('aria-label'));
  const sources = given || isDescription ? [] : nameSources(host, surface);
  const name = given || (!isDescription && (sources.map(textOf).join(' ') || textOf(source) || textOf(message)));
  const isList = pattern?.isList;
  const label = (element: Element, asRole?: string): void => {
    setAttribute(element, 'role', asRole);
    // An id cannot be referred to from a shadow root. The elements can, in newer engines, and so stay up to date.
    setAttribute(element, 'aria-label', (asRole && name) || null);
    element.ariaLabelledByElements = asRole && sources[0] ? sources : null;
    setAttribute(element, 'aria-describedby', !!asRole && !!message && 'message');
  };
  if (outer !== box) label(outer, isList ? 'dialog' : role);
  label(box, outer === box && !isList ? role : undefined);
  label(body, isList ? role : undefined);
}
