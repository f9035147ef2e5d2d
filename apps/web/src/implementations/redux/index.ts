export { CartCount } from './cart/cart-count';
export { Notices } from './notices/notices';
export { Provider } from './provider';
export { ShopScreen } from './shop/shop-screen';
export { UsersScreen } from './users/users-screen';
