<script lang="ts">
  import { onMount } from 'svelte';
  import { Popover } from 'x-popover-kit/svelte';
  import { log, logSubmit, type ProbeOptions } from './probe';

  const { options }: { options: ProbeOptions } = $props();
  let text = $state('');
  let second: HTMLInputElement;
  onMount(() => {
    log('laid out', second.offsetWidth > 0);
    if (options.focus === 'effect') second.focus();
  });
</script>

<form onsubmit={logSubmit}>
  <input id="first" bind:value={text} onblur={() => log('blur')} />
  <!-- svelte-ignore a11y_autofocus -->
  <input id="second" bind:this={second} autofocus={options.focus === 'attribute'} />
  <button id="yes" type="submit" data-x-dismiss="yes">Yes</button>
  <button id="inner" type="button">More</button>
  <Popover id="nested" for="inner" label="Nested" defaultOpen={options.nestedStartsOpen}>Nested</Popover>
</form>
