import type { CSSProperties, HTMLAttributes, ReactElement, ReactNode, RefAttributes } from 'react';
import { createElement, forwardRef, useContext, useEffect, useImperativeHandle, useRef, useState } from 'react';
import type { PresentationElement } from '../../elements/presentation-element.js';
import { Binding } from '../binding.js';
import { hostAttributes, tagFor, type Kind } from '../kind.js';
import type { ElementProps, Props } from '../props.js';
import { covered } from './act.js';
import { ReactAdapter } from './adapter.js';
import { forCustomElement } from './host.js';
import { SessionContext } from './session.js';
import { useCommit } from './use-commit.js';

type OwnProps<Element, Item, Value> = Omit<ElementProps<Element, Item, Value>, 'renderItem'> & {
  /** It may have custom properties, such as `--x-width`. */
  style?: CSSProperties | (CSSProperties & Record<`--${string}`, string | number | undefined>) | undefined;
  /** Renders the content for `item`, after the children. */
  renderItem?: ((item: Item) => ReactNode) | undefined;
};

export type ComponentProps<Element, Item, Value = unknown> = OwnProps<Element, Item, Value> &
  Omit<HTMLAttributes<Element>, keyof OwnProps<Element, Item, Value> | 'dangerouslySetInnerHTML'>;

export interface Component<Element> {
  <Item = unknown, Value = unknown>(props: ComponentProps<Element, Item, Value> & RefAttributes<Element>): ReactElement;
  displayName?: string | undefined;
}

type Content = Pick<ComponentProps<unknown, unknown>, 'children' | 'renderItem'>;

interface OpenerProps {
  startsOpen: boolean;
  committed(found?: PresentationElement): void;
}

/**
 * Stands first in the element, so that its effect opens that before the children's effects measure or focus anything.
 * The element's own ref is set only after those, so one that starts open is found through a short-lived child.
 */
function Opener({ startsOpen, committed }: OpenerProps): ReactNode {
  const [isSeeking, setSeeking] = useState(startsOpen);
  const marker = useRef<HTMLElement>(null);
  useCommit(() => {
    committed(marker.current?.parentElement as PresentationElement | undefined);
    if (isSeeking) setSeeking(false);
  });
  return isSeeking ? createElement('span', { ref: marker, hidden: true }) : null;
}

/** Content that `present()` shows is open until it is answered, whatever its props say. */
const asPresented = (props: Props): Props => ({ ...props, open: undefined, item: undefined, defaultOpen: true });

export function createComponent<Element extends PresentationElement>(name: string, kind: Kind): Component<Element> {
  const component = forwardRef<Element, Props>((given, ref) => {
    const { children, renderItem, ...own } = given as Props & Content;
    const offered = useContext(SessionContext);
    // A tooltip, or one that starts closed, is not what was presented but stands beside it.
    const [session] = useState(own.open === false || own.kind === 'tooltip' ? undefined : offered);
    const props: Props = session ? asPresented(own) : own;

    const [, setRender] = useState({});
    const [turn, setTurn] = useState(0);
    const [adapter] = useState(() => new ReactAdapter(props, () => setRender({}), setTurn, session?.show));
    const [binding] = useState(() => new Binding(kind, adapter));
    const element = useRef<Element>(null);
    /** Outlasts the ref, which React clears while it hides the component. */
    const known = useRef<PresentationElement | undefined>(undefined);

    const tag = tagFor(kind, props.tag);
    const view = binding.view(props);
    const committed = (found = known.current?.localName === tag ? known.current : undefined): void => {
      known.current = found;
      adapter.commit(props, turn);
      if (found) binding.connect(found);
      covered(() => binding.sync(view));
    };
    useCommit(() => {
      if (!known.current) committed(element.current!);
      return () => binding.disconnect();
    }, [tag]);
    useEffect(() => covered(() => binding.finishMount()));
    useImperativeHandle(ref, () => element.current!, [tag]);

    const item = own.item ?? view.item;
    const rendered = view.hasChildren && item != null ? renderItem?.(item) : null;
    return createElement(
      tag,
      { ...forCustomElement(hostAttributes(kind, props)), ref: element },
      createElement(Opener, { startsOpen: view.isShown, committed }),
      view.hasChildren && createElement(SessionContext.Provider, { value: undefined }, children, rendered),
    );
  });
  component.displayName = name;
  return component as unknown as Component<Element>;
}
