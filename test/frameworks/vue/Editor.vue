<script setup lang="ts">
import { ref } from 'vue';
import { Popover, Sheet } from 'x-popover-kit/vue';

const open = ref(false);
</script>

<template>
  <button id="edit" @click="open = true">Edit</button>
  <Sheet v-model:open="open" label="Edit" close-button="never">
    <input aria-label="Name" autofocus />
    <button slot="footer" data-x-dismiss="done">Done</button>
  </Sheet>
  <Popover for="edit" kind="tooltip">Change the name</Popover>
</template>
