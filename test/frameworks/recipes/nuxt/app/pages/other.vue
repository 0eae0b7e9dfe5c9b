<template>
  <NuxtLink id="home" to="/">Home</NuxtLink>
</template>
