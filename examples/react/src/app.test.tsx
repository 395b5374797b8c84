import { act, fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { App } from './app';

test('a new team and an edit reach the total and both charts', async () => {
  const { container } = render(<App />);
  const tree = container.querySelector('space-tree')!;
  const treemap = container.querySelector('treemap-chart')!;
  fireEvent.click(screen.getByText('Add a team'));
  await screen.findByText('New team');
  await act(async () => tree.updateNode(8, { staff: 15 }));
  await screen.findByText('63 staff');
  await act(() => treemap.settled);
  expect(treemap.visibleNodes().find(({ text }) => text === 'New team')?.value).toBe(15);
});
