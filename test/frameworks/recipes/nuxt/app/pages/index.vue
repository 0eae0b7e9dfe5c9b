<script setup lang="ts">
import { confirmAlert } from 'x-popover-kit/alert';
import { Sheet } from 'x-popover-kit/vue';

const leaving = new AbortController();
onUnmounted(() => leaving.abort());

async function remove() {
  if (await confirmAlert({ heading: 'Delete it?', signal: leaving.signal })) console.log('Deleted');
}
</script>

<template>
  <main>
    <button id="remove" @click="remove">Delete</button>
    <button id="edit">Edit</button>
    <Sheet for="edit" label="Edit"><input aria-label="Name" /></Sheet>
    <button id="help">Help</button>
    <x-popover for="help">A plain tag</x-popover>
  </main>
</template>
