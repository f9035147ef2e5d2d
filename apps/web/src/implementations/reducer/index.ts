export { ContextNotices as Notices } from '@/implementations/context-notices';
export { CartCount } from './cart/cart-count';
export { Provider } from './provider';
export { ShopScreen } from './shop/shop-screen';
export { UsersScreen } from './users/users-screen';
