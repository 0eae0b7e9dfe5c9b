<script lang="ts">
  import { Popover, Sheet } from 'x-popover-kit/svelte';

  let open = $state(false);
</script>

<button id="edit" onclick={() => (open = true)}>Edit</button>
<Sheet bind:open label="Edit" closeButton="never">
  <input aria-label="Name" />
  <button slot="footer" data-x-dismiss="done">Done</button>
</Sheet>
<Popover for="edit" kind="tooltip">Change the name</Popover>
