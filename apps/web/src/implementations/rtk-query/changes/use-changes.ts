import type { Change } from '@state-lab/shared';
import { useEffect } from 'react';
import { useDispatch } from 'react-redux';
import type { ChangeFeed } from '@/client/change-feed';
import { baseApi } from '../requests/api';
import { changeTags } from '../requests/tags';

function tagsFor({ topic, id }: Change): Parameters<typeof baseApi.util.invalidateTags>[0] {
  switch (topic) {
    case 'users':
      return id === undefined ? ['User'] : changeTags('User', id);
    case 'catalogue':
      return id === undefined ? ['Category', 'Product'] : changeTags('Product', id);
    case 'cart':
      return ['Cart'];
    case 'orders':
      return ['Order'];
  }
}

export function useChanges(feed: ChangeFeed): void {
  const dispatch = useDispatch();
  useEffect(
    () => feed.onChange((change) => dispatch(baseApi.util.invalidateTags(tagsFor(change)))),
    [feed, dispatch],
  );
}
