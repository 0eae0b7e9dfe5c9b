import type { ComponentPublicInstance, HTMLAttributes, PublicProps, VNode } from 'vue';
import {
  camelize,
  defineComponent,
  h,
  nextTick,
  onActivated,
  onBeforeMount,
  onBeforeUnmount,
  onBeforeUpdate,
  onDeactivated,
  onMounted,
  queuePostFlushCb,
  shallowRef,
  triggerRef,
} from 'vue';
import type { PresentationElement } from '../../elements/presentation-element.js';
import { Binding, type View } from '../binding.js';
import { eventTypeOf } from '../callbacks.js';
import { hostAttributes, propertiesFor, tagFor, type Kind } from '../kind.js';
import type { ElementProps, Props } from '../props.js';

type OwnProps<Element, Item> = ElementProps<Element, Item> & {
  'onUpdate:open'?: ((open: boolean) => void) | undefined;
  'onUpdate:item'?: ((item: Item | null) => void) | undefined;
};

export type ComponentProps<Element, Item> = OwnProps<Element, Item> &
  Omit<HTMLAttributes, keyof OwnProps<Element, Item>>;

export type Component<Element> = new <Item = unknown>(
  props: ComponentProps<Element, Item> & PublicProps,
) => Omit<ComponentPublicInstance, '$props' | '$slots' | '$el'> & {
  $props: ComponentProps<Element, Item> & PublicProps;
  $slots: { default?(scope: { item: Item | null }): VNode[] };
  $el: Element;
  element: Element;
};

const FLAG = { type: Boolean, default: undefined };

/** Gives the attributes that are meant for the element's properties and events the names that the binding knows. */
function normalise(kind: Kind, attrs: Record<string, unknown>): Props {
  const properties = propertiesFor(kind, attrs.tag);
  const nameOf = (attribute: string): string => {
    const name = camelize(attribute).replace(/^(on.+)Once$/, '$1');
    return properties.has(name) || eventTypeOf(name) ? name : attribute;
  };
  return Object.fromEntries(Object.entries(attrs).map(([attribute, value]) => [nameOf(attribute), value]));
}

export function createComponent<Element extends PresentationElement>(name: string, kind: Kind): Component<Element> {
  const component = defineComponent({
    name,
    inheritAttrs: false,
    props: { open: FLAG, defaultOpen: FLAG, keepMounted: FLAG },
    setup(flags, { attrs, slots, emit, expose }) {
      const element = shallowRef<Element>();
      const props = (): Props => ({ ...normalise(kind, attrs), ...flags });
      let view: View;

      const binding: Binding = new Binding(kind, {
        props,
        call: (prop, event) => emit(eventTypeOf(prop)!.slice('x-'.length), event),
        report(open, details) {
          emit('update:open', open);
          emit('update:item', open ? (details.value ?? attrs.item ?? null) : null);
          emit('openChange', open, details);
        },
        render(change) {
          change?.();
          triggerRef(tracked);
          return nextTick();
        },
        settled: () => nextTick(),
      });

      const tracked = shallowRef(binding);

      let isActive = true;
      const sync = (): void => {
        if (!isActive || !element.value) return;
        binding.connect(element.value);
        binding.sync(view);
      };
      const activate = (): void => {
        isActive = true;
        sync();
        binding.finishMount();
      };
      const deactivate = (): void => {
        isActive = false;
        binding.disconnect();
      };
      // Queued ahead of the children's hooks, which can then measure and focus.
      const queueSync = (): void => queuePostFlushCb(() => sync());
      onBeforeMount(queueSync);
      onBeforeUpdate(queueSync);
      onMounted(activate);
      onActivated(activate);
      onDeactivated(deactivate);
      onBeforeUnmount(deactivate);
      expose({ element });

      return () => {
        const current = props();
        view = tracked.value.view(current);
        const children = view.hasChildren ? slots.default?.({ item: view.item }) : undefined;
        return h(tagFor(kind, current.tag), { ...hostAttributes(kind, current), ref: element }, children ?? []);
      };
    },
  });
  return component as unknown as Component<Element>;
}
