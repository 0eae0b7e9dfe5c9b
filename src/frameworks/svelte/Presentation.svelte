<script>
  import { flushSync, tick, untrack } from 'svelte';
  import { Binding } from '../binding.js';
  import { hostAttributes, tagFor } from '../kind.js';
  import { attributeCorrector } from './host.js';

  let { kind, given } = $props();

  let element = $state();
  let renders = $state(0);
  export { element };

  function currentProps() {
    const isContent = (name) => name === 'children' || name.startsWith('$$');
    const props = { ...given };
    for (const name of Object.keys(props).filter(isContent)) delete props[name];
    return props;
  }

  // `mount()` may be given a `$state` object, whose members are all as good as bound. Only such a one is its own proxy.
  const proxied = $state(untrack(() => given));
  const isState = untrack(() => Object.is(proxied, given));

  function assign(name, value) {
    const isBound = isState ? given[name] !== undefined : Object.getOwnPropertyDescriptor(given, name)?.set;
    if (isBound) Reflect.set(given, name, value);
  }

  // An effect of the app's that calls `show()` must not come to depend on what is read here.
  const binding = untrack(
    () =>
      new Binding(kind, {
        props: () => untrack(currentProps),
        call: (prop, event) => given[prop]?.(event),
        report(open, details) {
          assign('open', open);
          assign('item', open ? (details.value ?? given.item ?? null) : null);
          given.onOpenChange?.(open, details);
        },
        async render(change) {
          untrack(() => {
            change?.();
            renders += 1;
          });
          // Svelte cannot flush from within an effect, and `tick()` may wait for a frame.
          await Promise.resolve();
          flushSync();
        },
        settled: tick,
      }),
  );

  const view = $derived.by(() => {
    void renders;
    return binding.view(currentProps());
  });

  const correctAttributes = attributeCorrector();

  function sync(host) {
    correctAttributes(host, currentProps());
    binding.connect(host);
    binding.sync(view);
  }

  // Nested, it runs ahead of the children's effects, which can then measure and focus.
  $effect.pre(() => {
    $effect(() => {
      void view;
      if (element) untrack(() => sync(element));
    });
  });
  $effect(() => {
    void view;
    untrack(() => binding.finishMount());
  });
  $effect(() => () => binding.disconnect());

  // The compiler takes a child with a `slot` attribute out of `children`. It keeps the attribute.
  const slotted = $derived(Object.values(given.$$slots ?? {}).filter((slot) => typeof slot === 'function'));
</script>

<svelte:element this={tagFor(kind, given.tag)} {...hostAttributes(kind, currentProps())} bind:this={element} use:sync>
  {#if view.hasChildren}
    {@render given.children?.(view.item)}{#each slotted as child}{@render child()}{/each}
  {/if}
</svelte:element>
