// What the user should see after each step. A step that returns false is not possible now.
export const STEPS = ['show', 'show', 'close', 'push', 'replace', 'back', 'back', 'forward', 'reload'];

/** With the Navigation API the history is one of pages, as if the kit added nothing, and a router hears only of those. */
class Pages {
  entries = [{ page: 'first' }, { page: 'home' }];
  index = 1;
  open = 0;
  traversals = 0;

  get entry() {
    return this.entries[this.index];
  }

  get page() {
    return this.entry.page;
  }

  show() {
    if (this.open === 2) return false;
    this.open++;
    this.addSpare();
  }

  addSpare() {
    if (!this.entry.hasSpare) this.entries.length = this.index + 1;
    this.entry.hasSpare = true;
  }

  close() {
    if (!this.open) return false;
    this.open--;
  }

  push(page) {
    this.entries.splice(++this.index, Infinity, { page });
  }

  replace(page) {
    this.entry.page = page;
  }

  back() {
    return this.open && this.entry.hasSpare ? this.close() : this.go(-1);
  }

  forward() {
    // With something open, Forward is taken as it comes, which may be to the page as it was before a replace.
    return !this.open && this.go(1);
  }

  go(step) {
    if (!this.entries[this.index + step]) return false;
    this.index += step;
    this.traversals++;
    this.close();
  }

  reload() {
    this.open = 0;
    this.traversals = 0;
  }
}

/** Without it, a spare entry is stepped over only by the first traversal after it was added. */
class Entries extends Pages {
  get isOnSpare() {
    return this.spare === this.entry && this.page === this.entries[this.index - 1].page;
  }

  addSpare() {
    if (this.isOnSpare) return;
    this.entry.isCovered = true;
    this.push(this.page);
    this.spare = this.entry;
  }

  back() {
    const goesOn = !this.open && this.spare === this.entry;
    if (goesOn && this.index < 2) return false;
    const result = this.go(-1);
    if (goesOn) this.go(-1);
    return result;
  }

  go(step) {
    if (super.go(step) === false) return false;
    const { isCovered } = this.entry;
    this.spare = this.entry.isCovered = undefined;
    if (isCovered && this.open) this.addSpare();
  }

  reload() {
    super.reload();
    this.spare = undefined;
  }
}

export const modelFor = (hasApi) => (hasApi ? new Pages() : new Entries());
