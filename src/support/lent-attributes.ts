import { setAttribute, type AttributeValue } from './attributes.js';
import { onAbort } from './listen.js';

/** A function gives the value from the page's own. */
type LentValue = AttributeValue | ((authored: string | null) => AttributeValue);

interface Loan {
  value: LentValue;
  /** What the page itself last had there. */
  authored: string | null;
}

/**
 * Attributes that the kit puts on the page's nodes for a while. One that a morph or a framework takes away is written
 * again, and the page's own value comes back when `signal` aborts.
 */
export class LentAttributes {
  readonly #loans = new Map<Element, Map<string, Loan>>();
  readonly #observer = new MutationObserver((records) => this.flush(records));
  readonly #rewritten?: (records: MutationRecord[]) => void;

  /** `rewritten` is called after the page has changed one. */
  constructor(signal: AbortSignal, rewritten?: (records: MutationRecord[]) => void) {
    this.#rewritten = rewritten;
    onAbort(signal, () => this.#returnAll());
  }

  /** Deals with what the page has written. */
  flush(records = this.#observer.takeRecords()): void {
    this.#notePageWrites(records);
    if (records.length) this.#rewritten?.(records);
  }

  set(element: Element, attributes: Record<string, LentValue>): void {
    this.flush();
    const loans = this.#loans.get(element) ?? new Map<string, Loan>();
    this.#loans.set(element, loans);
    for (const [name, value] of Object.entries(attributes)) {
      const loan = { value, authored: this.authored(element, name) };
      loans.set(name, loan);
      this.#write(element, name, loan);
    }
    this.#observer.observe(element, { attributeFilter: [...loans.keys()], attributes: true, attributeOldValue: true });
    this.#observer.takeRecords();
  }

  /** The value that the page gave an attribute, whatever the kit has put in its place. */
  authored(element: Element, name: string): string | null {
    const loan = this.#loans.get(element)?.get(name);
    return loan ? loan.authored : element.getAttribute(name);
  }

  /** `undefined` leaves the page's own value in place, and `null` hides that too. */
  #write(element: Element, name: string, { value, authored }: Loan): void {
    const lent = typeof value === 'function' ? value(authored) : value;
    setAttribute(element, name, lent === undefined ? authored : lent);
  }

  #notePageWrites(records: MutationRecord[]): void {
    const written = records.map(({ target, attributeName }) => {
      const loan = this.#loans.get(target as Element)!.get(attributeName!)!;
      loan.authored = (target as Element).getAttribute(attributeName!);
      return [target as Element, attributeName!, loan] as const;
    });
    for (const [element, name, loan] of written) this.#write(element, name, loan);
    this.#observer.takeRecords();
  }

  #returnAll(): void {
    this.#notePageWrites(this.#observer.takeRecords());
    this.#observer.disconnect();
    for (const [element, loans] of this.#loans) {
      for (const [name, { authored }] of loans) setAttribute(element, name, authored);
    }
    this.#loans.clear();
  }
}
