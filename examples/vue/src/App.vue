<script setup lang="ts">
import type { HierarchyNode } from 'hierarchy-elements';
import { reactive, ref } from 'vue';
import { food } from './food';
import FoodName from './FoodName.vue';
import FoodTip from './FoodTip.vue';

const data = reactive(food);
const current = ref('food');
const clicked = ref('');
const selected = ref<string[]>([]);
const isInStock = (node: HierarchyNode): boolean => node.value > 0;
const hovered = ref<HierarchyNode | null>(null);
const labelled = ref<HierarchyNode[]>([]);
</script>

<template>
  <p>
    At <output id="current">{{ current }}</output>. Last click: <output id="clicked">{{ clicked }}</output> Selected:
    <output id="selected">{{ selected.join() }}</output>
    <button @click="current = 'fruit'">Go to fruit</button>
  </p>
  <treemap-chart
    :data="data"
    :current="current"
    @current-change="current = $event.detail.node.id"
    selection="multiple"
    :selected="selected"
    :filter="isInStock"
    @selection-change="selected = $event.detail.nodes.map(({ id }) => id)"
    @node-click="clicked = $event.detail.node?.label ?? ''"
    @node-hover="hovered = $event.detail.node"
    @visible-change="labelled = $event.detail.nodes"
  >
    <div v-for="node in labelled" :key="node.id" :slot="`label:${node.id}`"><FoodName :name="node.label" /></div>
    <div slot="tooltip"><FoodTip v-if="hovered" :name="hovered.label" :weight="hovered.value" /></div>
  </treemap-chart>
</template>
