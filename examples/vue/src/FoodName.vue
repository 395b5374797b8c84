<script setup lang="ts">
defineProps<{ name: string }>();
</script>

<template>
  <b class="name">{{ name }}</b>
</template>
