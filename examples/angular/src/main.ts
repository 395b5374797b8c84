import { Component, CUSTOM_ELEMENTS_SCHEMA, input, provideZonelessChangeDetection, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import 'hierarchy-elements/radial-graph';
import type { HierarchyNode } from 'hierarchy-elements/radial-graph';
import { food } from './food';

@Component({ selector: 'food-name', template: '<b class="name">{{ node().label }}</b>' })
export class FoodName {
  readonly node = input.required<HierarchyNode>();
}

@Component({
  selector: 'food-tip',
  template: '<span class="tip">{{ node().label }} weighs {{ node().value }} kg</span>',
})
export class FoodTip {
  readonly node = input.required<HierarchyNode>();
}

@Component({
  selector: 'app-root',
  imports: [FoodName, FoodTip],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './app.html',
})
export class App {
  readonly food = food;
  readonly current = signal('food');
  readonly clicked = signal('');
  readonly hovered = signal<HierarchyNode | null>(null);
  readonly labelled = signal<HierarchyNode[]>([]);
  readonly selected = signal<string[]>([]);
  readonly isInStock = (node: HierarchyNode): boolean => node.value > 0;

  select(nodes: HierarchyNode[]): void {
    this.selected.set(nodes.map(({ id }) => id));
  }
}

void bootstrapApplication(App, { providers: [provideZonelessChangeDetection()] });
