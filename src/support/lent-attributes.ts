// Who owns an attribute of the page's nodes: a value is the kit's only while it is the one that the kit last wrote.
import { setAttribute, type AttributeValue } from './attributes.js';
import { onAbort } from './listen.js';
import { native } from './native.js';

/** `undefined` leaves the page's own value in place, and `null` hides that too. A function is given the page's own. */
export type LentValue = AttributeValue | ((own: string | null) => AttributeValue);

interface Loan {
  /** What the page itself last had there. */
  own: string | null;
  written: string | null;
}

/** By the attribute's name. */
const loans: Record<string, WeakMap<Element, Loan>> = {};

/** The value that the page gave an attribute, whatever the kit has put in its place. */
export function authored(element: Element, name: string): string | null {
  const loan = loans[name]?.get(element);
  const current = native(element).getAttribute(name);
  return loan?.written === current ? loan.own : current;
}

export function lend(element: Element, attributes: Record<string, LentValue>): void {
  for (const [name, value] of Object.entries(attributes)) {
    const own = authored(element, name);
    const lent = typeof value === 'function' ? value(own) : value;
    setAttribute(element, name, lent === undefined ? own : lent);
    loans[name] ??= new WeakMap();
    loans[name].set(element, { own, written: native(element).getAttribute(name) });
  }
}

/** A value that gives way to the page's. */
export function offered(value: AttributeValue): LentValue {
  return (own) => own ?? value;
}

/** Lends until `signal` aborts. What a morph or a framework takes away meanwhile is lent again. */
export class LentAttributes {
  readonly #lent = new Map<Element, Record<string, LentValue>>();
  readonly #observer = new MutationObserver((records) => this.#isWriting || this.flush(records));
  readonly #rewritten?: (records: MutationRecord[]) => void;
  /** Under WebDriver, WebKit may call an observer in the middle of a script. */
  #isWriting = false;

  /** `rewritten` is called after the page has changed one. */
  constructor(signal: AbortSignal, rewritten?: (records: MutationRecord[]) => void) {
    this.#rewritten = rewritten;
    onAbort(signal, () => this.#returnAll());
  }

  /** Deals with what the page has written. */
  flush(records = this.#observer.takeRecords()): void {
    for (const element of cede(records)) if (this.#lent.has(element)) this.#write(element);
    if (records.length) this.#rewritten?.(records);
  }

  set(element: Element, attributes: Record<string, LentValue>): void {
    this.flush();
    const all = { ...this.#lent.get(element), ...attributes };
    this.#lent.set(element, all);
    this.#write(element);
    this.#observer.observe(element, { attributeFilter: Object.keys(all), attributes: true, attributeOldValue: true });
  }

  /** Gives back all that the element was lent, and lets go of it. */
  release(element: Element): void {
    this.flush();
    const attributes = this.#lent.get(element);
    this.#lent.delete(element);
    for (const name in attributes) lend(element, { [name]: undefined });
    this.#observer.takeRecords();
  }

  #write(element: Element): void {
    this.#isWriting = true;
    lend(element, this.#lent.get(element)!);
    this.#observer.takeRecords();
    this.#isWriting = false;
  }

  #returnAll(): void {
    cede(this.#observer.takeRecords());
    this.#observer.disconnect();
    for (const element of this.#lent.keys()) this.release(element);
  }
}

/** What the page is seen to write is the page's, also if the kit had the same value there. Gives the elements. */
function cede(records: MutationRecord[]): Set<Element> {
  for (const { target, attributeName } of records) loans[attributeName!]!.delete(target as Element);
  return new Set(records.map(({ target }) => target as Element));
}
