export const SHOP_CHANGES = { cartLine: 'the cart change for', cartForm: '' };

/** The subjects of a `cartForm` notice. */
export const COUPON = { name: 'the coupon' };
export const ORDER = { name: 'your order' };
