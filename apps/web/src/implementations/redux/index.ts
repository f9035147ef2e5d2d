import { onDemand } from '@/ui/shell/on-demand';

export { CartCount } from './cart/cart-count';
export { Provider } from './provider';
export { UsersScreen } from './users/users-screen';

export const CatalogueScreen = onDemand(
  async () => (await import('./catalogue/catalogue-screen')).CatalogueScreen,
);
export const ProfileScreen = onDemand(
  async () => (await import('./profile/profile-screen')).ProfileScreen,
);
export const ShopScreen = onDemand(async () => (await import('./shop/shop-screen')).ShopScreen);
