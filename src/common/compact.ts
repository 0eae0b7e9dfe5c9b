/** Below these sizes, in pixels, a space is compact. */
export const COMPACT_WIDTH = 600;
export const COMPACT_HEIGHT = 480;
