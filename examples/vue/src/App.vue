<script setup lang="ts">
import type { SpaceTree as TreeElement } from 'hierarchy-elements';
import { SpaceTree, TreemapChart, type HierarchyNode } from 'hierarchy-elements/vue';
import { ref, useTemplateRef } from 'vue';
import RoleCard from './RoleCard.vue';
import { newTeam, ROLES, totalOf, type Role } from './roles';

const tree = useTemplateRef<TreeElement<Role>>('tree');
const roles = ref([...ROLES]);
const current = ref('1');
const selected = ref<string[]>([]);
const onlyLarge = ref(false);
const isLarge = (node: HierarchyNode<Role>): boolean => !onlyLarge.value || node.datum.staff >= 10;
</script>

<template>
  <header>
    <b id="total">{{ totalOf(roles) }} staff</b>
    <button @click="roles.push(newTeam(roles))">Add a team</button>
    <label><input v-model="onlyLarge" type="checkbox" /> Only large teams</label>
    <output>At {{ current }}, selected {{ selected.join() || 'none' }}</output>
  </header>
  <main>
    <TreemapChart
      v-model:current="current"
      v-model:selected="selected"
      :data="roles"
      value-field="staff"
      parent-value="add"
      :filter="isLarge"
      selection="multiple"
    >
      <template #tooltip="{ node, shown }">
        <span class="tip">{{ node.datum.name }} has {{ shown.value }} staff</span>
      </template>
    </TreemapChart>
    <SpaceTree
      ref="tree"
      :data="roles"
      value-field="staff"
      parent-value="add"
      editable
      edit-actions="move rename add remove"
      expand-mode="button"
      with-controls
      @data-change="roles = tree!.exportRows()"
    >
      <template #label="{ node }"><RoleCard :node="node" /></template>
    </SpaceTree>
  </main>
</template>
