<script>
  import 'x-popover-kit';
  import 'x-popover-kit/cloak.css';

  const { children } = $props();
</script>

{@render children()}
