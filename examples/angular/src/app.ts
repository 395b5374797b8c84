import { ChangeDetectionStrategy, Component, computed, CUSTOM_ELEMENTS_SCHEMA, input, signal } from '@angular/core';
import type { HierarchyEventMap, HierarchyNode } from 'hierarchy-elements';
import 'hierarchy-elements/space-tree';
import 'hierarchy-elements/treemap-chart';
import { newTeam, ROLES, totalOf, type Role } from './roles';

@Component({
  selector: 'role-card',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<span class="card"><b>{{ node().label }}</b> {{ node().value }}</span>',
})
export class RoleCard {
  readonly node = input.required<HierarchyNode>();
}

@Component({
  selector: 'app-root',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [RoleCard],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './app.html',
})
export class App {
  readonly roles = signal(ROLES);
  readonly total = computed(() => totalOf(this.roles()));
  readonly current = signal('1');
  readonly selected = signal<string[]>([]);
  readonly onlyLarge = signal(false);
  readonly hovered = signal<HierarchyNode | null>(null);
  readonly labelled = signal<HierarchyNode[]>([]);
  readonly isLarge = computed(() => {
    const least = this.onlyLarge() ? 10 : 0;
    return (node: HierarchyNode<Role>) => node.datum.staff >= least;
  });

  addTeam(): void {
    this.roles.update((roles) => [...roles, newTeam(roles)]);
  }

  select({ detail }: HierarchyEventMap['selection-change']): void {
    this.selected.set(detail.nodes.map(({ id }) => id));
  }

  save(rows: object[]): void {
    this.roles.set(rows as Role[]);
  }
}
