import { Editor } from './editor.js';
import { ExampleFrame } from './example-frame.js';

/** How long typing must pause before the example runs again. */
const TYPING_PAUSE = 350;

const prefersDark = matchMedia('(prefers-color-scheme: dark)');

/** An example of the manual. Its markup comes from `scripts/site/example.mjs`. */
class LiveExample extends HTMLElement {
  #editor;
  #frame;
  #note;
  #typing;

  connectedCallback() {
    if (this.#editor) return;
    this.#editor = new Editor(this.querySelector('.editor'), () => this.#runAfterPause());
    this.#frame = new ExampleFrame(this.querySelector('.screen'), this.getAttribute('aria-label'));
    this.#note = this.querySelector('.note');

    this.#button('phone').addEventListener('click', () => this.#setPhone(!this.hasAttribute('data-phone')));
    this.#button('dark').addEventListener('click', () => this.#setDark(this.dataset.scheme !== 'dark'));
    this.#button('reset').addEventListener('click', () => this.#reset());
    this.addEventListener('example-note', ({ detail }) => this.#showNote(detail));
    prefersDark.addEventListener('change', () => this.#setDark(prefersDark.matches));

    this.#setDark(prefersDark.matches);
    this.#runWhenNear();
  }

  #button(name) {
    return this.querySelector(`button[name=${name}]`);
  }

  #setPhone(isPhone) {
    this.#button('phone').setAttribute('aria-pressed', isPhone);
    this.toggleAttribute('data-phone', isPhone);
  }

  #setDark(isDark) {
    this.#button('dark').setAttribute('aria-pressed', isDark);
    this.dataset.scheme = isDark ? 'dark' : 'light';
    this.#frame.setScheme(this.dataset.scheme);
  }

  #showNote(text) {
    this.#note.textContent = text;
  }

  #reset() {
    this.#editor.reset();
    this.#run();
  }

  #runWhenNear() {
    const observer = new IntersectionObserver(
      (entries) => {
        if (!entries.some(({ isIntersecting }) => isIntersecting)) return;
        observer.disconnect();
        this.#run();
      },
      { rootMargin: '400px' },
    );
    observer.observe(this);
  }

  #runAfterPause() {
    clearTimeout(this.#typing);
    this.#typing = setTimeout(() => this.#run(), TYPING_PAUSE);
  }

  #run() {
    clearTimeout(this.#typing);
    this.#showNote('');
    this.#frame.run(this.#editor.markup);
  }
}

customElements.define('live-example', LiveExample);
