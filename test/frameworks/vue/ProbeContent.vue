<script setup lang="ts">
import { onMounted, ref } from 'vue';
import { Popover } from 'x-popover-kit/vue';
import { log, logSubmit, type ProbeOptions } from './probe';

const { options } = defineProps<{ options: ProbeOptions }>();
const text = ref('');
const second = ref<HTMLInputElement>();
onMounted(() => {
  log('laid out', second.value!.offsetWidth > 0);
  if (options.focus === 'effect') second.value!.focus();
});
</script>

<template>
  <form @submit="logSubmit">
    <input id="first" v-model="text" @blur="log('blur')" />
    <input id="second" ref="second" :autofocus="options.focus === 'attribute'" />
    <button id="yes" type="submit" data-x-dismiss="yes">Yes</button>
    <button id="inner" type="button">More</button>
    <Popover id="nested" for="inner" label="Nested" :default-open="options.nestedStartsOpen">Nested</Popover>
  </form>
</template>
