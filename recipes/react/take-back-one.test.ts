import { act, renderHook } from '@testing-library/react';
import { expect, test } from 'vitest';
import { usePendingChanges } from './take-back-one';

test('a change that fails leaves by itself, while another is still pending', async () => {
  const { result } = renderHook(() => usePendingChanges());
  const [, track] = result.current;
  await act(async () => {
    void track('slow', () => new Promise(() => {}));
    await expect(track('refused', () => Promise.reject(new Error('No')))).rejects.toThrow('No');
  });
  expect(result.current[0]).toEqual(['slow']);
});
