<script setup lang="ts">
defineProps<{ name: string; weight: number }>();
</script>

<template>
  <span class="tip">{{ name }} weighs {{ weight }} kg</span>
</template>
