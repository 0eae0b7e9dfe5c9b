<script>
  import { beforeNavigate } from '$app/navigation';
  import { confirmAlert } from 'x-popover-kit';
  import { Sheet } from 'x-popover-kit/svelte';

  async function remove() {
    asking = new AbortController();
    if (await confirmAlert({ heading: 'Delete it?', signal: asking.signal })) console.log('Deleted');
  }

  let asking;
  beforeNavigate(() => asking?.abort());
</script>

<button id="remove" onclick={remove}>Delete</button>
<button id="edit">Edit</button>
<Sheet for="edit" label="Edit"><input aria-label="Name" /></Sheet>
<button id="help">Help</button>
<x-popover for="help">A plain tag</x-popover>
