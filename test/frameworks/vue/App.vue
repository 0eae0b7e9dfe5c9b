<script setup lang="ts">
import { ref } from 'vue';
import 'x-popover-kit';
import 'x-popover-kit/vue';

type Fruit = { name: string };
const nameOf = (item: Fruit) => item.name;

const open = ref(false);
const locked = ref(false);
const present = ref(true);
const fruit = ref<Fruit | null>(null);
</script>

<template>
  <button id="open" @click="open = true">Open</button>
  <button id="pick" @click="fruit = { name: 'Pear' }">Pick</button>
  <output>{{ open }} {{ fruit?.name ?? 'none' }}</output>

  <x-sheet
    v-if="present"
    label="Edit"
    :open="open"
    @x-hide="open = false"
    @x-dismiss="locked && $event.preventDefault()"
  >
    <button id="lock" @click="locked = !locked">Lock</button>
    <button id="close" @click="open = false">Close</button>
    <button id="unmount" @click="present = false">Unmount</button>
  </x-sheet>
  <x-popover for="pick" placement="bottom" label="Fruit" :renderItem="nameOf" :item="fruit" @x-hide="fruit = null" />
</template>
