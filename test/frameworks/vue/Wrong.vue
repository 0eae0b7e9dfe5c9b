<script setup lang="ts"></script>

<template>
  <!-- @vue-expect-error: there is no such placement -->
  <x-popover placement="under" />
</template>
