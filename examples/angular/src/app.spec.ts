import { provideZonelessChangeDetection } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { expect, test } from 'vitest';
import { App } from './app';

test('a new team and an edit reach the total and both charts', async () => {
  TestBed.configureTestingModule({ providers: [provideZonelessChangeDetection()] });
  const page: HTMLElement = TestBed.createComponent(App).nativeElement;
  const tree = page.querySelector('space-tree')!;
  const treemap = page.querySelector('treemap-chart')!;
  await expect.poll(() => tree.textContent).toContain('Director');
  page.querySelector('button')!.click();
  await expect.poll(() => tree.textContent).toContain('New team');
  tree.updateNode(8, { staff: 15 });
  await expect.poll(() => page.textContent).toContain('63 staff');
  await treemap.settled;
  expect(treemap.visibleNodes().find(({ text }) => text === 'New team')?.value).toBe(15);
});
