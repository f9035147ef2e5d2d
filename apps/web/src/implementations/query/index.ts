export { CartCount } from './cart/cart-count';
export { CatalogueScreen } from './catalogue/catalogue-screen';
export { ProfileScreen } from './profile/profile-screen';
export { Provider } from './provider';
export { ShopScreen } from './shop/shop-screen';
export { UsersScreen } from './users/users-screen';
