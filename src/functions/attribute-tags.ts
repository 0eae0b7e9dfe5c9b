import { familyOf, globalRegistry } from '../elements/define.js';
import { complaint, refuse } from '../support/parse.js';
import { shared } from '../support/shared-state.js';
import { warn } from '../support/warn.js';

export interface AttributeOptions {
  /** The tag to create: one that is defined from the element's class, now or later. The last one given wins. */
  tag?: string | undefined;
}

/** By the element's family. One copy of the kit serves each attribute, and any may be told the tag. */
const givenTags = (): Record<string, string> => shared('attribute-tags', () => ({}));

/** Throws a `TypeError` for options that it cannot use. */
export function noteTag(caller: string, family: string, options: AttributeOptions = {}): void {
  if (typeof options === 'string') throw refuse(caller, 'options', options, 'an object');
  // Nothing else is refused, since the function may be a callback, and so be given an event.
  const tag = (options as AttributeOptions | null)?.tag;
  if (tag != null && typeof tag !== 'string') throw refuse(caller, 'tag', tag, 'a string');
  if (tag && globalThis.document) givenTags()[family] = tag;
}

/** The tag that was given for the attribute. One that is not of use gives a warning, and the usual tag then serves. */
export function givenTag(family: string, marked: Element): string | undefined {
  const tag = givenTags()[family];
  if (!tag || familyOf(globalRegistry().get(tag)) === family) return tag;
  warn(marked, complaint('tag', tag, `a tag defined from the ${family} class`));
}
