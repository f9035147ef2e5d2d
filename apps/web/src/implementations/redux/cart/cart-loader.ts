import { useRead } from '../requests/use-read';
import { cartRead } from './cart-reads';

/** Every screen shows something of the cart, so it is read once, above them all. */
export function CartLoader(): null {
  useRead(cartRead, undefined);
  return null;
}
