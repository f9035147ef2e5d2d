import { priceCart, toCheckout, type Checkout, type Coupon, type Totals } from '@state-lab/shared';
import { useLayoutEffect, useRef, useState, type MouseEvent, type ReactNode } from 'react';
import type { ShownLine } from '@/state/shop/cart';
import { useCouponDraft } from '@/state/shop/use-coupon-draft';
import { dataOf, failureOf, type RequestState } from '@/state/request';
import type { WriteState } from '@/state/write-state';
import type { Receipt } from '@/state/shop/orders';
import { LoadFailure, RefreshFailure } from '../controls/load-failure';
import { NoticesView } from '../shell/notices-view';
import styles from './cart.module.css';
import { CartTotalsView, CouponShortfall } from './cart-totals';
import { CheckoutOutcome } from './checkout-outcome';
import { CouponForm } from './coupon-form';
import { CouponQuestion } from './coupon-question';
import { PendingSummary, WaitingPanel } from './waiting';

interface CartViewProps {
  /** The state of reading the cart. What to show comes from `lines` and `coupon`. */
  request: RequestState<unknown>;
  /** With the pending changes applied. */
  lines: ShownLine[];
  coupon: Coupon | null;
  /** By default they are computed on each render, so that they cannot disagree with the lines. */
  totals?: Totals;
  pendingCount: number;
  couponWrite: WriteState<unknown>;
  checkout: WriteState<Receipt>;
  renderLine: (line: ShownLine) => ReactNode;
  onCouponChange: (code: string | null) => void;
  onCheckout: (seen: Checkout) => void;
  onRetry: () => void;
}

export function CartView(props: CartViewProps): ReactNode {
  const { request, lines, coupon, pendingCount, couponWrite, checkout } = props;
  const { totals = priceCart(lines, coupon) } = props;
  const { renderLine, onCouponChange, onCheckout, onRetry } = props;

  const failure = failureOf(request);
  const isUnknown = dataOf(request) === undefined && lines.length === 0;
  const isPlacing = checkout.status === 'pending';
  const canOrder = lines.length > 0 && !isPlacing;
  const list = useRef<HTMLUListElement>(null);
  const leftBadQuantity = useRef(false);

  const couponDraft = useCouponDraft(coupon, couponWrite, onCouponChange);
  const [askedAbout, setAskedAbout] = useState<string>();
  if (askedAbout && (askedAbout !== couponDraft.unapplied || !canOrder)) setAskedAbout(undefined);

  // Two presses can come before the first has been rendered.
  const hasOrdered = useRef(false);
  useLayoutEffect(() => void (hasOrdered.current = false));

  function order(): void {
    if (hasOrdered.current) return;
    hasOrdered.current = true;
    onCheckout(toCheckout(lines, coupon));
  }

  function orderOrAsk({ detail }: MouseEvent): void {
    // The order is exactly what is on screen. The press that makes a typed quantity be refused
    // must not also order the old one, nor may a double click order a total that has just changed.
    if (canOrder && detail <= 1 && !leftBadQuantity.current) {
      if (couponDraft.unapplied) setAskedAbout(couponDraft.unapplied);
      else order();
    }
    leftBadQuantity.current = false;
  }

  return (
    <section
      className={`card ${styles.cart}`}
      aria-label="Cart"
      aria-busy={request.status === 'loading'}
      tabIndex={-1}
    >
      <div className={styles.top}>
        <h2>Cart</h2>
        <PendingSummary count={pendingCount} />
      </div>
      {failure && isUnknown && <LoadFailure what="the cart" failure={failure} onRetry={onRetry} />}
      <fieldset disabled={isPlacing}>
        <ul ref={list} className={styles.lines}>
          {lines.map(renderLine)}
          {lines.length === 0 && !failure && (
            <li className={styles.empty}>{isUnknown ? 'Loading…' : 'Your cart is empty.'}</li>
          )}
        </ul>
        <CouponForm coupon={coupon} draft={couponDraft} />
      </fieldset>
      <CartTotalsView {...totals} />
      <button
        type="button"
        className="primary"
        aria-disabled={!canOrder}
        onPointerDown={() =>
          (leftBadQuantity.current = Boolean(list.current?.querySelector('[aria-invalid=true]')))
        }
        onClick={orderOrAsk}
      >
        Place order
      </button>
      {askedAbout && (
        <CouponQuestion
          code={askedAbout}
          onApply={() => {
            setAskedAbout(undefined);
            couponDraft.apply();
          }}
          onOrder={() => {
            couponDraft.type('');
            order();
          }}
        />
      )}
      {/* Under the button, which must not move when these come or go. */}
      <WaitingPanel />
      {failure && !isUnknown && (
        <RefreshFailure what="the cart" failure={failure} onRetry={onRetry} />
      )}
      <CouponShortfall subtotal={totals.subtotal} coupon={coupon} />
      <CheckoutOutcome checkout={checkout} isEmpty={lines.length === 0} />
      <NoticesView except="cartForm" />
    </section>
  );
}
