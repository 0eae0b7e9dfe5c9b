/** Beyond this a frame scrolls. It also stops content that is sized by its frame from growing without end. */
const GREATEST_HEIGHT = 640;

/** The frame in which an example runs. Each run gets a new one, since an element cannot be defined twice. */
export class ExampleFrame {
  #screen;
  #title;
  #scheme = 'light';

  constructor(screen, title) {
    this.#screen = screen;
    this.#title = title;
    screen.addEventListener('example-ready', ({ target }) => this.#reveal(target));
    screen.addEventListener('example-height', ({ detail }) => this.#makeRoom(detail));
  }

  /** The last run stays in view until this one is ready, so that typing does not flash. */
  run(markup) {
    const frame = document.createElement('iframe');
    frame.title = this.#title;
    frame.src = document.body.dataset.exampleFrame;
    frame.dataset.markup = markup;
    frame.inert = true;
    this.#applyScheme(frame);
    this.#screen.querySelector('iframe[inert]')?.remove();
    this.#screen.append(frame);
  }

  setScheme(scheme) {
    this.#scheme = scheme;
    for (const frame of this.#screen.children) this.#applyScheme(frame);
  }

  #applyScheme(frame) {
    frame.dataset.scheme = this.#scheme;
    // This is what `prefers-color-scheme` follows inside the frame.
    frame.style.colorScheme = this.#scheme;
    frame.contentDocument?.documentElement?.setAttribute('data-scheme', this.#scheme);
  }

  #reveal(frame) {
    frame.previousElementSibling?.remove();
    frame.inert = false;
    this.#screen.style.removeProperty('--content-height');
  }

  #makeRoom(height) {
    // Outside the frame's resize observer, which would otherwise report a loop.
    requestAnimationFrame(() => {
      this.#screen.style.setProperty('--content-height', `${Math.min(height, GREATEST_HEIGHT)}px`);
    });
  }
}
