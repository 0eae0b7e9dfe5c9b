<script lang="ts">
  import 'x-popover-kit';
  import 'x-popover-kit/svelte';

  type Fruit = { name: string };
  const nameOf = (item: Fruit) => item.name;

  let open = $state(false);
  let locked = $state(false);
  let present = $state(true);
  let fruit = $state<Fruit | null>(null);
</script>

<button id="open" onclick={() => (open = true)}>Open</button>
<button id="pick" onclick={() => (fruit = { name: 'Pear' })}>Pick</button>
<output>{open} {fruit?.name ?? 'none'}</output>

{#if present}
  <x-sheet label="Edit" {open} onx-hide={() => (open = false)} onx-dismiss={(event) => locked && event.preventDefault()}>
    <button id="lock" onclick={() => (locked = !locked)}>Lock</button>
    <button id="close" onclick={() => (open = false)}>Close</button>
    <button id="unmount" onclick={() => (present = false)}>Unmount</button>
  </x-sheet>
{/if}
<x-popover for="pick" placement="bottom" label="Fruit" renderItem={nameOf} item={fruit} onx-hide={() => (fruit = null)}
></x-popover>
