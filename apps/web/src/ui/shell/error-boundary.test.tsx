import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ErrorBoundary } from './error-boundary';

test('a crash stays inside its boundary, and can be started again', () => {
  let isBroken = true;
  function Fragile() {
    if (isBroken) throw new Error('Snapped');
    return 'Mended';
  }
  render(
    <>
      <ErrorBoundary>
        <Fragile />
      </ErrorBoundary>
      <p>Neighbour</p>
    </>,
    { onCaughtError() {} },
  );

  expect(screen.getByRole('alert')).toHaveTextContent('Snapped');
  expect(screen.getByText('Neighbour')).toBeVisible();
  isBroken = false;
  fireEvent.click(screen.getByRole('button', { name: 'Start again' }));
  expect(screen.getByText('Mended')).toBeVisible();
});
