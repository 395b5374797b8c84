<script setup lang="ts">
import type { HierarchyNode } from 'hierarchy-elements/vue';
import type { Role } from './roles';

defineProps<{ node: HierarchyNode<Role> }>();
</script>

<template>
  <span class="card"
    ><b>{{ node.label }}</b> {{ node.value }}</span
  >
</template>
