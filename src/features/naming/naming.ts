import { controlLabel } from '../../common/control-label.js';
import { controlOf, referredToBy, textOfAll } from '../../kernel/index.js';
import type { Feature, Hooks, Scene } from '../../kernel/types.js';
import { authored } from '../../support/lent-attributes.js';
import { matches, native } from '../../support/native.js';
import { observeMutations } from '../../support/observe.js';
import { textOf } from '../../support/text.js';
import { childrenOf, findDescendant, isElement, isRendered, isTextField } from '../../support/tree.js';

const headingIn = (root: Element): Element | undefined =>
  findDescendant(root, (element) => matches(element, 'h1,h2,h3,h4,h5,h6,[role=heading]'));

function nameOfTrigger(trigger: Element): string {
  const hint = matches(controlOf(trigger), '[role^=menuitem]') ? 'kbd' : undefined;
  const inShadow = native(trigger).shadowRoot ? childrenOf(trigger).filter(isRendered) : [];
  return controlLabel(trigger) || textOf(trigger, { skip: hint }) || textOfAll(inShadow);
}

function start(scene: Scene, signal: AbortSignal): Hooks {
  const { host, parts } = scene;
  /** Follows edits to the text that names it. */
  const nameObserver = observeMutations([], {}, () => scene.invalidate('aria'), signal);

  function findName(): string {
    const { source } = scene;
    const header = parts.surface.querySelector('[part=header]')!;
    const given = host.label || authored(host, 'aria-label');
    nameObserver.disconnect();
    if (given) return given;
    const choices = [
      () => referredToBy(host, 'aria-labelledby'),
      () => [headingIn(header) ?? header],
      () => [headingIn(parts.surface)],
    ];
    for (const choice of choices) {
      const sources = choice().filter(isElement);
      // A search field in the header says nothing of what is searched.
      const name = sources[0] === header ? textOf(header, { skip: isTextField }) : textOfAll(sources);
      if (!name) continue;
      const nodes = sources.flatMap((element) => (element === header ? childrenOf(header) : element));
      for (const node of nodes) nameObserver.observe(node, { childList: true, characterData: true, subtree: true });
      return name;
    }
    return (source && nameOfTrigger(source)) || textOf(header);
  }

  return { name: findName };
}

/** Finds a name for it. What only describes its trigger needs none. */
export const naming: Feature = { when: ({ plan }) => !plan.onlyDescribes, start };
