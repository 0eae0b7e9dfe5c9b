/** The built-in words. */
export interface Strings {
  /** An alert's action when it has none. */
  ok: string;
  /** A confirmation's way out when it has none. */
  cancel: string;
  /** The name of the close button. */
  close: string;
  /** The name of a sheet's handle. */
  resize: string;
}

export const strings: Strings = { ok: 'OK', cancel: 'Cancel', close: 'Close', resize: 'Resize' };

/** Replaces built-in words, for all that opens from now on. */
export function setStrings(words: Partial<Strings>): void {
  for (const [name, word] of Object.entries(words)) {
    if (!Object.hasOwn(strings, name) || typeof word !== 'string') {
      throw new TypeError(
        `setStrings() cannot use "${name}". Accepted: a string for ${Object.keys(strings).join(', ')}.`,
      );
    }
  }
  Object.assign(strings, words);
}
