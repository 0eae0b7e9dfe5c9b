// The page loads the CDN file by a script tag of its own.
export { overlays } from './x-popover-kit-markup.js';
