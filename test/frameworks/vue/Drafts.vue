<script setup lang="ts">
import { defineComponent, h, ref, watch } from 'vue';
import { Sheet } from 'x-popover-kit/vue';

const open = ref(false);
const isShown = ref(true);
window.setOpen = (next) => (isShown.value = next);

let draft = '';
watch(open, () => (draft = 'Atlas'));
const Draft = defineComponent(() => {
  const text = draft;
  return () => h('p', text);
});
</script>

<template>
  <button id="trigger">Trigger</button>
  <Sheet v-show="isShown" id="subject" v-model:open="open" for="trigger" label="Subject"><Draft /></Sheet>
</template>
