/** A transparent text area over a highlighted copy of its text, so that typing, undo and Tab stay native. */
export class Editor {
  #field;
  #colours;
  #highlight;

  constructor(root, onEdit) {
    this.#field = root.querySelector('textarea');
    this.#colours = root.querySelector('code');
    this.#field.addEventListener('input', () => {
      this.#paint();
      onEdit();
    });
  }

  get markup() {
    return this.#field.value;
  }

  reset() {
    this.#field.value = this.#field.defaultValue;
    this.#paint();
  }

  async #paint() {
    if (!this.#highlight) {
      this.#colours.textContent = this.markup;
      const { highlight } = await import('./highlight.js');
      this.#highlight = highlight;
    }
    this.#colours.innerHTML = this.#highlight(this.markup);
    // The field scrolled to its caret before the copy, which sizes it, had grown.
    this.#field.scrollTo(0, 0);
  }
}
