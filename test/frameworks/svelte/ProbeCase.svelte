<script lang="ts">
  import { onMount, untrack } from 'svelte';
  import { Alert, Popover, Sheet, type OpenChangeDetails } from 'x-popover-kit/svelte';
  import { log, logChange, type ProbeOptions } from './probe';
  import ProbeContent from './ProbeContent.svelte';

  const { options }: { options: ProbeOptions } = $props();
  const { component, answer, button, startsOpen = false, props: initial } = untrack(() => options);
  const Subject = { Alert, Popover, Sheet }[component] as typeof Sheet;
  let open = $state(startsOpen);
  let extra = $state.raw(initial);
  let subject = $state<ReturnType<typeof Sheet>>();
  window.setOpen = (next) => (open = next);
  window.setProps = (next) => (extra = next);
  onMount(() => {
    if (options.showsOnMount) void subject!.element.show();
  });

  function onOpenChange(next: boolean, details: OpenChangeDetails) {
    logChange(next, details);
    if (answer === 'at-once') open = next;
    if (answer === 'soon') queueMicrotask(() => (open = next));
  }
</script>

<button id="trigger" onclick={() => button && (open = button === 'sets' || !open)}>Trigger</button>
<output>{open}</output>
{#if !extra?.gone}
  <Subject
    id="subject"
    bind:this={subject}
    label="Subject"
    class="themed"
    {...answer ? { open } : { defaultOpen: startsOpen }}
    {onOpenChange}
    onShow={() => log('show')}
    onHide={({ reason, value }) => log('hide', reason, value)}
    {...extra}
  >
    <h2 slot="header">Title</h2>
    <ProbeContent {options} />
  </Subject>
{/if}
<Popover id="rival" anchor="trigger" label="Rival">Rival</Popover>
