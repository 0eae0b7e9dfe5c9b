<script setup lang="ts">
import { ref } from 'vue';
import { Popover, Sheet } from 'x-popover-kit/vue';

const book = ref<{ title: string } | null>(null);
</script>

<template>
  <button id="atlas" @click="book = { title: 'Atlas' }">Atlas</button>
  <Sheet v-slot="{ item }" v-model:item="book">
    <h2>{{ item?.title }}</h2>
  </Sheet>

  <button id="price" commandfor="help" command="--toggle" value="price">Price</button>
  <button id="stock" commandfor="help" command="--toggle" value="stock">Stock</button>
  <Popover id="help" v-slot="{ item }">
    <p>About {{ item }}</p>
  </Popover>
</template>
