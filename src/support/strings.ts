import { languageOf, wordsByLanguage } from './language.js';
import { refuse } from './parse.js';

/** The built-in words. */
export interface Strings {
  /** An alert's action when it has none. */
  ok: string;
  /** A confirmation's way out when it has none. */
  cancel: string;
  /** The name of the close button. */
  close: string;
  /** The name of the button that leads from a submenu back to its menu. */
  back?: string;
  /** The name of a sheet's handle. */
  resize: string;
  /** The handle's value at the detent `medium`. */
  medium?: string;
  /** The handle's value at the detent `large`. */
  large?: string;
  /** The handle's value at any other detent, with `{index}` and `{count}`. */
  detent?: string;
  /** Announced while an answer is awaited. */
  busy?: string;
  /** Announced when typing has changed a list, with `{count}`. */
  results?: string;
}

const strings: Required<Strings> = {
  ok: 'OK',
  cancel: 'Cancel',
  close: 'Close',
  back: 'Back',
  resize: 'Resize',
  medium: 'medium',
  large: 'large',
  detent: '{index} of {count}',
  busy: 'Working',
  results: 'Results: {count}',
};

const subtagsOf = (lang: string): string[] => lang.trim().toLowerCase().split(/[-_]/);

/** The words for an element. For `de-AT` they are those of `de-AT`, else of `de`, else those with no language. */
export function stringsFor(element: Element): Required<Strings> {
  const subtags = subtagsOf(languageOf(element) ?? '');
  const words = subtags.map((_, index) => wordsByLanguage()[subtags.slice(0, index + 1).join('-')]);
  return Object.assign({}, strings, ...words) as Required<Strings>;
}

/** Replaces built-in words, for all that opens from now on. With `lang`, only for elements in that language. */
export function setStrings(words: Partial<Strings>, lang?: string): void {
  if (!words || typeof words !== 'object') throw refuse('setStrings', 'words', words, 'an object');
  if (lang != null && (typeof lang !== 'string' || !/^[a-z]+([-_][a-z\d]+)*$/i.test(lang.trim())))
    throw refuse('setStrings', 'lang', lang, 'a language tag, such as de or pt-BR');
  for (const [name, word] of Object.entries(words)) {
    if (!Object.hasOwn(strings, name) || typeof word !== 'string') {
      throw new TypeError(
        `setStrings() cannot use "${name}". Accepted: a string for ${Object.keys(strings).join(', ')}.`,
      );
    }
  }
  const tag = lang && subtagsOf(lang).join('-');
  if (tag) wordsByLanguage()[tag] = { ...wordsByLanguage()[tag], ...words };
  else Object.assign(strings, words);
}
