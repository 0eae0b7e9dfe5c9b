// Most of a first opening is the engine compiling the kit. So while the page is idle, a stand-in opens for each kind of element.
import { stack } from '../../kernel/index.js';
import type { Feature, Host, Subject } from '../../kernel/types.js';
import { onAbort } from '../../support/listen.js';
import { withOwnState } from '../../support/shared-state.js';
import { hasLayout, isInClosedPresentation } from '../../support/tree.js';
import { withoutWarnings } from '../../support/warn.js';
import { openStandIn, type Exercise } from './stand-in.js';

/** So few features are new in each round that none is a long task. */
const NEW_IN_A_ROUND = 8;
/** The elements of a kind that are tried, since one may be where nothing is rendered. */
const MOST_MODELS = 8;

/** A kind is known by its list of features. */
type Kind = Feature[];

/** The elements to stand in for, and the rounds that are left once they have begun. */
const waiting = new Map<Kind, { models: Set<Host>; rounds?: Exercise[] }>();
const warmKinds = new WeakSet<Kind>();
const warmFeatures = new Set<Feature>();
let isScheduled = false;

const kindOf = (host: Subject): Kind => (host as Host).presentationFeatures();

const isSupported = (): boolean =>
  hasLayout() &&
  'requestIdleCallback' in window &&
  'inert' in document.documentElement &&
  'adoptedStyleSheets' in document;

const canStandInFor = (host: Subject): boolean =>
  host.isConnected && host.ownerDocument === document && !isInClosedPresentation(host);

function roundsFor(kind: Kind): Exercise[] {
  const all = kind.filter((feature) => feature !== warmUp);
  const cold = all.filter((feature) => !warmFeatures.has(feature));
  const rounds: Exercise[] = warmFeatures.size ? [] : [{ features: [], depth: 'kernel' }];
  for (let count = 0; count < cold.length + NEW_IN_A_ROUND; count += NEW_IN_A_ROUND) {
    const later = cold.slice(count);
    rounds.push({ features: all.filter((feature) => !later.includes(feature)), depth: 'element' });
  }
  return [...rounds, { features: all, depth: 'page' }];
}

function playRound(kind: Kind): void {
  const course = waiting.get(kind)!;
  course.rounds ??= roundsFor(kind);
  const [model] = course.models;
  const [round] = course.rounds;
  const open = (): boolean => openStandIn(model!, round!);
  const isStillFit = !model!.open && kindOf(model!) === kind;
  if (!isStillFit || !withOwnState(() => withoutWarnings(open))) return dropModel(kind, model!);
  course.rounds.shift();
  if (!course.rounds.length) noteWarm(kind);
}

function schedule(): void {
  if (isScheduled || !waiting.size) return;
  isScheduled = true;
  requestIdleCallback(() => {
    isScheduled = false;
    // What is on screen has the window's listeners, and its end schedules the next round.
    if (stack().scenes.length || stack().earlier.length) return;
    const [kind] = waiting.keys();
    if (kind) playRound(kind);
    schedule();
  });
}

function noteWarm(kind: Kind): void {
  waiting.delete(kind);
  warmKinds.add(kind);
  for (const feature of kind) warmFeatures.add(feature);
}

function offer(host: Subject): void {
  const kind = kindOf(host);
  const course = waiting.get(kind) ?? { models: new Set<Host>() };
  if (warmKinds.has(kind) || course.models.size === MOST_MODELS) return;
  if (!isSupported() || !canStandInFor(host)) return;
  course.models.add(host as Host);
  waiting.set(kind, course);
  schedule();
}

function dropModel(kind: Kind, host: Subject): void {
  const { models } = waiting.get(kind)!;
  models.delete(host as Host);
  if (!models.size) waiting.delete(kind);
}

export const warmUp: Feature = {
  link: offer,
  disconnect: (host) => waiting.forEach((_, kind) => dropModel(kind, host)),
  start({ host }, signal) {
    noteWarm(kindOf(host));
    onAbort(signal, schedule);
  },
};
