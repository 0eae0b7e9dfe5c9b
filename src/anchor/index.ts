export { anchorTo, type AnchorOptions, type Placed } from './anchor-to.js';
export type { Placement } from './options.js';
export type { Anchor, VirtualAnchor } from './target.js';
