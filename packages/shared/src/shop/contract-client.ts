export function newCart(api, id: string = crypto.randomUUID()) {
  const send = (method, path, body?, headers?) =>
    api.send(method, `/carts/${id}${path}`, body, headers);
  return {
    id,
    send,
    read: (path = '') => api.read(`/carts/${id}${path}`),
    add: (product, quantity) => send('POST', '/items', { productId: product.id, quantity }),
    set: (product, quantity) => send('PUT', `/items/${product.id}`, { quantity }),
    order: (seen, headers?) => send('POST', '/orders', seen, headers),
  };
}

/** The checkout body for a cart. */
export const seenIn = ({ lines, totals }) => ({
  lines: lines.map(({ product, quantity }) => ({
    productId: product.id,
    quantity,
    price: product.price,
  })),
  total: totals.total,
});
