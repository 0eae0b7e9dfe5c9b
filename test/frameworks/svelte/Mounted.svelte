<script lang="ts">
  import { mount, onMount, unmount } from 'svelte';
  import { Sheet } from 'x-popover-kit/svelte';

  const given = $state({ id: 'subject', label: 'Subject', open: false });
  onMount(() => {
    const sheet = mount(Sheet, { target: document.body, props: given });
    return () => void unmount(sheet);
  });
</script>

<button id="trigger" onclick={() => (given.open = true)}>Trigger</button>
<output>{JSON.stringify(given)}</output>
