import { ANCHOR_KINDS, isAnchor } from '../anchor/target.js';
import type { Checks } from './present.js';

export const anchorCheck: Checks = { anchor: [ANCHOR_KINDS, (value) => typeof value === 'string' || isAnchor(value)] };
