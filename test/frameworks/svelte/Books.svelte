<script lang="ts">
  import { Popover, Sheet } from 'x-popover-kit/svelte';

  type Book = { title: string };
  let book = $state<Book | null>(null);
</script>

<button id="atlas" onclick={() => (book = { title: 'Atlas' })}>Atlas</button>
<Sheet bind:item={book}>
  {#snippet children(book: Book)}
    <h2>{book.title}</h2>
  {/snippet}
</Sheet>

<button id="price" commandfor="help" command="--toggle" value="price">Price</button>
<button id="stock" commandfor="help" command="--toggle" value="stock">Stock</button>
<Popover id="help">
  {#snippet children(topic)}
    <p>About {topic}</p>
  {/snippet}
</Popover>
