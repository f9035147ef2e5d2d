import { expect, test } from 'vitest';
import { createOnce } from './create-once';

test('a draft that is edited after a lost answer updates the record that it made', async () => {
  const records = new Map();
  let isAnswerLost = true;
  const create = createOnce(() => true);
  function save(key, name) {
    async function send() {
      if (!records.has(key)) records.set(key, { name });
      if (isAnswerLost) throw new Error('No answer');
      return records.get(key);
    }
    return create('draft', { key, send }, async (made) => Object.assign(made, { name }));
  }

  await expect(save('first', 'Ana')).rejects.toThrow('No answer');
  isAnswerLost = false;
  await save('second', 'Anna');
  expect([...records.values()]).toEqual([{ name: 'Anna' }]);
});
