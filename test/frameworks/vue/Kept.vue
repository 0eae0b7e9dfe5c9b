<script setup lang="ts">
import { ref } from 'vue';
import { Sheet } from 'x-popover-kit/vue';

const isShown = ref(true);
window.setOpen = (next) => (isShown.value = next);
</script>

<template>
  <button id="trigger">Trigger</button>
  <KeepAlive>
    <Sheet v-if="isShown" id="subject" for="trigger" label="Subject">Text</Sheet>
  </KeepAlive>
</template>
