import type * as Kit from './index.js';
import { load, startLoader, type Kind } from './loader/loader.js';

/** The CDN build sets this to the name of the whole kit's file, which lies beside it. */
declare const WHOLE_KIT: string | undefined;

const entries = {
  popover: () => import('./popover.js'),
  sheet: () => import('./sheet.js'),
  alert: () => import('./alert.js'),
};

/** Once it has had to be fetched it serves every element, since it has defined them all. */
let wholeKit: object | undefined;

/** A browser may remember a failed import for good, so the next try is for an address that it has not seen. */
async function fetchKind(kind: Kind): Promise<object> {
  try {
    return wholeKit ?? (await entries[kind]());
  } catch (error) {
    if (typeof WHOLE_KIT === 'undefined') throw error;
    reportError(error);
    const address = `${WHOLE_KIT}?retry=${Date.now()}`;
    wholeKit = (await import(/* @vite-ignore */ /* webpackIgnore: true */ address)) as object;
    return wholeKit;
  }
}

startLoader(fetchKind);

type Functions = Pick<typeof Kit, 'presentPopover' | 'presentSheet' | 'presentAlert' | 'confirmAlert' | 'promptAlert'>;

const loadedOnCall = <Name extends keyof Functions>(kind: Kind, name: Name): Functions[Name] =>
  (async (options: never) =>
    ((await load(kind)) as Record<Name, (options: never) => unknown>)[name](options)) as Functions[Name];

export const presentPopover = loadedOnCall('popover', 'presentPopover');
export const presentSheet = loadedOnCall('sheet', 'presentSheet');
export const presentAlert = loadedOnCall('alert', 'presentAlert');
export const confirmAlert = loadedOnCall('alert', 'confirmAlert');
export const promptAlert = loadedOnCall('alert', 'promptAlert');
