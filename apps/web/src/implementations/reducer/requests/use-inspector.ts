import { useEffect } from 'react';
import { useEnvironment } from '@/implementations/environment';

type Lists = Record<'users' | 'catalogue' | 'shop' | 'orders', { state: unknown }>;

export function useInspector({ users, catalogue, shop, orders }: Lists, pending: unknown): void {
  const { report } = useEnvironment();
  useEffect(() => {
    const products = { catalogue: catalogue.state, shop: shop.state };
    report?.('lists changed', { users: users.state, ...products, orders: orders.state, pending });
  }, [report, users, catalogue, shop, orders, pending]);
}
