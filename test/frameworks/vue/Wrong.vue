<script setup lang="ts">
import type { ButtonHTMLAttributes } from 'vue';
import { Popover } from 'x-popover-kit/vue';

const command: ButtonHTMLAttributes = { commandfor: 'help', command: '--show' };
</script>

<template>
  <!-- @vue-expect-error: there is no such placement -->
  <x-popover placement="under" />
  <!-- @vue-expect-error: nor for the component -->
  <Popover placement="under" />
  <button v-bind="command" />
</template>
