import type { ReactiveElement } from 'lit';
import type { PresentationEventMap } from '../support/events.js';
import type { Reason } from '../support/vocabulary.js';

/** What comes with a request to open or to close. */
export interface OpenChangeDetails<Value = unknown> {
  /** To close: as in `x-hide`. To open: `swipe` in its swipe area, `trigger` if it has a source, otherwise `api`. */
  reason: Reason;
  /** To close: the answer. To open: the item, such as a command button's value. */
  value: Value | undefined;
  /** What it is asked to open from. */
  source?: Element | null;
}

/** The props that the components have and the elements do not, or not in the same sense. */
export interface StateProps<Item = unknown, Value = unknown> {
  /** The tag to render: one that the app has defined from the element's class. */
  tag?: string | undefined;
  /** Whether it is open. When given, nothing else opens it, and the user can only ask to close it. */
  open?: boolean | undefined;
  /** Whether it starts open, when neither `open` nor `item` is given. */
  defaultOpen?: boolean | undefined;
  /** What it shows. Without `open`, a value opens it and `null` closes it. */
  item?: Item | null | undefined;
  /** Keeps the children mounted while it is closed. */
  keepMounted?: boolean | undefined;
  /** Called for every request to open or to close, and for a close that cannot be refused. */
  onOpenChange?: ((open: boolean, details: OpenChangeDetails<Item | Value>) => void) | undefined;
}

/** The props as they are at run time. */
export type Props = StateProps & Record<string, unknown>;

/** Assignability ignores `readonly`; the identity of two generic functions does not. */
type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type IfSettable<Kind, Key extends keyof Kind> = Kind[Key] extends (...args: never[]) => unknown
  ? never
  : IsSame<Pick<Kind, Key>, Readonly<Pick<Kind, Key>>> extends true
    ? never
    : Key;

type Inherited = keyof ReactiveElement | keyof StateProps | 'returnValue' | 'activeIndex' | symbol;

type Settings<Kind> = {
  [Key in keyof Kind as Key extends Inherited ? never : IfSettable<Kind, Key>]?: Kind[Key] | undefined;
};

type PascalCase<Name> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${PascalCase<Rest>}`
  : Capitalize<Name & string>;

/** `item={null}` says nothing of what the items are. */
type Known<Item> = [Item] extends [null | undefined] ? unknown : Item;

type Callbacks<Item, Value> = {
  [Type in keyof PresentationEventMap as Type extends `x-${infer Name}` ? `on${PascalCase<Name>}` : never]?:
    ((event: PresentationEventMap<Known<Item>, Value>[Type]) => void) | undefined;
};

/** Every property of the element that can be set, a callback for every event, and the state. */
export type ElementProps<Kind, Item = unknown, Value = unknown> = Settings<Kind> &
  Callbacks<Item, Value> &
  StateProps<Item, Value>;

export const STATE_PROPS = ['tag', 'open', 'defaultOpen', 'item', 'keepMounted', 'onOpenChange'];

/** What the app's state says, or `undefined` if it leaves that to the element. */
export function controlledState(props: Props): boolean | undefined {
  if (props.open !== undefined) return !!props.open;
  return props.item === undefined ? undefined : props.item !== null;
}
