import { useQueryClient } from '@tanstack/react-query';
import { createElement } from 'react';
import { describe, expect, test } from 'vitest';
import { getImplementation, implementations } from '@/dashboard/implementations';
import { failedAt, outcomes } from '@/lab/matrix/matrix.json';
import { withIds } from '../../test/play';
import { stageFor } from '../../test/stage';
import { findScenario, scenarios } from './all-scenarios';
import { APRON, shopScreen } from './screens/shop';
import { playScenario } from './verdict';

const textbooks = implementations.filter(({ textbookOf }) => textbookOf);

describe.each(textbooks.map((each) => [each.name, each.id, each]))(
  '%s [%s]',
  (_name, _id, implementation) => {
    test.each(withIds(scenarios))('ends %s as recorded', async (id, scenario) => {
      const { outcome, at, reason } = await playScenario(scenario, await stageFor(implementation));
      expect({ outcome, at, reason }).toEqual({
        reason,
        outcome: outcomes[implementation.id]?.[id] ?? 'passed',
        at: failedAt[implementation.id]?.[id],
      });
    });
  },
);

test.each(implementations)('in $name, a click in the cart refetches no orders', async (each) => {
  const { driver } = await stageFor(each);
  const shop = shopScreen(driver);
  await shop.openStep({ [APRON]: 1 }).run();
  const before = driver.network.requests(/orders/).length;

  await driver.page.click(`Increase ${APRON}`);
  await shop.seeCart({ [APRON]: 2 });
  expect(driver.network.requests(/orders/)).toHaveLength(before);
});

function WithScope({ children }) {
  useQueryClient().setMutationDefaults(['line'], { scope: { id: 'cart' } });
  return children;
}

test('a queue alone saves the data in rapid-quantity, but the number jumps back', async () => {
  const textbook = getImplementation('query-textbook');
  const { Provider, ...screens } = await textbook.load();
  const Scoped = ({ children, ...props }) =>
    createElement(Provider, props, createElement(WithScope, null, children));
  const load = async () => ({ ...screens, Provider: Scoped });
  const stage = await stageFor({ ...textbook, id: 'scoped', load });

  expect(await playScenario(findScenario('rapid-quantity'), stage)).toMatchObject({
    outcome: 'display',
    reason: expect.stringContaining('[1,2,3,4,3,2,'),
  });
});
