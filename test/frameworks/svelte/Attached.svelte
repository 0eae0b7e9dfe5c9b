<script lang="ts">
  import { Sheet } from 'x-popover-kit/svelte';
  import { log } from './probe';

  const attachment = (element: Element) => log('attached', element.localName);
</script>

<button id="trigger">Trigger</button>
<Sheet id="subject" for="trigger" label="Subject" {@attach attachment}>Text</Sheet>
