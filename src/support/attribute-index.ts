import { matches, native, selectIn } from './native.js';
import { cleanId, isElement, rootOf, type Root } from './tree.js';

/** For this many milliseconds after its last use, an index follows the changes in its root. */
const LIFETIME = 1000;

/** The elements of a root that match a selector, by their value of an attribute. */
export interface Found {
  /** Those that have come or changed since the last look. They may be all. */
  fresh: Element[];
  withValue(value: string): Element[];
}

/** While elements keep arriving, this spares each of them a search of the whole root. */
class AttributeIndex {
  readonly #root: Root;
  readonly #attribute: string;
  readonly #selector: string;
  readonly #observer = new MutationObserver((records) => this.#changed(records));
  readonly #values = new Map<Element, string>();
  readonly #byValue = new Map<string, Set<Element>>();
  readonly #fresh = new Set<Element>();
  /** Absent while it is not following. */
  #usedAt?: number;

  constructor(root: Root, attribute: string, selector: string) {
    this.#root = root;
    this.#attribute = attribute;
    this.#selector = selector;
  }

  look(): Found {
    if (this.#usedAt === undefined) this.#start();
    else this.#follow(this.#observer.takeRecords());
    this.#usedAt = performance.now();
    const fresh = [...this.#fresh];
    this.#fresh.clear();
    return { fresh, withValue: (value) => [...(this.#byValue.get(cleanId(value)) ?? [])] };
  }

  #start(): void {
    for (const element of this.#root.querySelectorAll(this.#selector)) this.#note(element);
    const changes = { childList: true, subtree: true, attributes: true, attributeFilter: [this.#attribute] };
    this.#observer.observe(this.#root, changes);
  }

  #changed(records: MutationRecord[]): void {
    if (performance.now() - this.#usedAt! < LIFETIME) return this.#follow(records);
    this.#usedAt = undefined;
    this.#observer.disconnect();
    for (const known of [this.#values, this.#byValue, this.#fresh]) known.clear();
  }

  #follow(records: MutationRecord[]): void {
    for (const { attributeName, target, addedNodes, removedNodes } of records) {
      const moved = [...addedNodes, ...removedNodes].filter(isElement);
      const touched = attributeName ? [target as Element] : moved.flatMap((node) => selectIn(node, this.#selector));
      for (const element of touched) this.#note(element);
    }
  }

  #note(element: Element): void {
    this.#byValue.get(this.#values.get(element)!)?.delete(element);
    this.#values.delete(element);
    this.#fresh.delete(element);
    if (rootOf(element) !== this.#root || !matches(element, this.#selector)) return;
    const value = cleanId(native(element).getAttribute(this.#attribute)!);
    this.#byValue.set(value, (this.#byValue.get(value) ?? new Set<Element>()).add(element));
    this.#values.set(element, value);
    this.#fresh.add(element);
  }
}

/**
 * Gives a function by which an element asks for a look at those in its root that have an attribute, or that value of it.
 * `action` runs soon, once for each root however many ask.
 */
export function lookFor(
  [attribute, value]: [attribute: string, value?: string],
  action: (found: Found, askers: Element[]) => void,
): (asker: Element) => void {
  const selector = value ? `[${attribute}=${value}]` : `[${attribute}]`;
  const indexes = new WeakMap<Root, AttributeIndex>();
  const waiting = new WeakMap<Root, Element[]>();

  function look(root: Root): void {
    const askers = waiting.get(root)!;
    waiting.delete(root);
    if (!indexes.has(root)) indexes.set(root, new AttributeIndex(root, attribute, selector));
    action(indexes.get(root)!.look(), askers);
  }

  return (asker) => {
    if (!asker.isConnected) return;
    const root = rootOf(asker);
    if (!waiting.has(root)) {
      waiting.set(root, []);
      queueMicrotask(() => look(root));
    }
    waiting.get(root)!.push(asker);
  };
}
