import { useEffect, useLayoutEffect } from 'react';

/** A layout effect, except on the server, where neither kind runs and React 18 warns of this one. */
export const useCommit: typeof useLayoutEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;
