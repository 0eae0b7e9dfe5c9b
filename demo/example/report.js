/** Tells the page around this frame. */
export function report(type, detail) {
  frameElement?.dispatchEvent(new CustomEvent(`example-${type}`, { detail, bubbles: true }));
}

/** Shows a line of text under the example. */
export const note = (text) => report('note', text);
