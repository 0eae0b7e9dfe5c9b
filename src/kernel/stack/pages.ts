import { Replaceable } from '../../support/listen.js';
import { shared } from '../../support/shared-state.js';
import { guarded } from '../../support/warn.js';
import { PAGE_STEPS, Pass, type PageStep } from '../pass.js';
import type { Feature, Page, PageHooks, Scene } from '../types.js';
import { openScenes, stack } from './stack.js';

/** Runs the features that concern a whole document, for as long as something is on screen in it. */
class LivePage implements Page {
  declare readonly document: Document;
  live: Element[] = [];
  blank: Element[] = [];
  /** By the feature's name. */
  readonly hooks = new Map<unknown, PageHooks>();
  readonly life = new AbortController();
  readonly #pass = new Pass(PAGE_STEPS, (step) => this.#run(step));

  constructor(document: Document) {
    this.document = document;
  }

  get scenes(): Scene[] {
    return stack().scenes.filter(({ host }) => host.ownerDocument === this.document);
  }

  get open(): Scene[] {
    return openScenes().filter(({ host }) => host.ownerDocument === this.document);
  }

  update(): void {
    this.#pass.invalidate(PAGE_STEPS);
  }

  #run(step: PageStep): void {
    if (step === 'survey') Object.assign(this, { live: [], blank: [] });
    for (const hooks of this.hooks.values()) if (hooks[step]) guarded(hooks[step]);
  }
}

const pages = (): Map<Document, LivePage> => shared('pages', () => new Map());

/** Holds the windows that are listened to for requests to close, for as long as any document has something on screen. */
export const windowWatch = (): Replaceable<{ views: WeakSet<Window>; signal: AbortSignal }> =>
  shared('windows', () => new Replaceable());

export const pageHooksOf = ({ host }: Scene): PageHooks[] => [
  ...(pages().get(host.ownerDocument)?.hooks.values() ?? []),
];

/** If a request to close is meant for something that shows above the scene, the way to leave it to that. */
export const claimAbove = (scene: Scene): (() => void) | undefined =>
  pageHooksOf(scene)
    .map((hooks) => hooks.claim?.(scene))
    .find(Boolean);

/** Starts those of the features that do not run in the scene's document yet. */
export function joinPage({ host: { ownerDocument } }: Scene, features: Feature[]): void {
  const page = pages().get(ownerDocument) ?? new LivePage(ownerDocument);
  pages().set(ownerDocument, page);
  for (const { name, startPage } of features) {
    if (startPage && !page.hooks.has(name)) page.hooks.set(name, startPage(page, page.life.signal));
  }
}

/** Lets go of those documents that are not to be kept. */
export function leavePages(keeps?: (page: Page) => unknown): void {
  for (const page of pages().values()) {
    if (keeps?.(page)) continue;
    pages().delete(page.document);
    page.hooks.clear();
    page.life.abort();
  }
  if (!pages().size) windowWatch().stop();
}

/** Brings each document up to date with the stack. */
export function updatePages(): void {
  leavePages((page) => page.scenes.length);
  for (const page of pages().values()) page.update();
  stack().earlier[0]?.settle?.();
}
