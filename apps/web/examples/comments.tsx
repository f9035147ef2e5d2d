import {
  combineSlices,
  configureStore,
  createAction,
  createEntityAdapter,
  createSlice,
  isAnyOf,
} from '@reduxjs/toolkit';
import { useSelector } from 'react-redux';
import { createListSlice } from '@/state/pagination/create-list-slice';
import { useListSlice } from '@/state/pagination/use-list-slice';

interface Comment {
  id: number;
  postId: number;
  text: string;
}

async function getComments(path: string, signal: AbortSignal) {
  const response = await fetch(path, { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return { items: (await response.json()) as Comment[] };
}

export const commentSaved = createAction<Comment>('comments/saved');

export const latestList = createListSlice({
  name: 'latestList',
  fetchPage: ({ page }, { signal }) => getComments(`/comments?page=${page}`, signal),
  idOf: (comment) => comment.id,
}).invalidatedBy(commentSaved.match);

// One list for each post, with the post's id as its key.
const postList = createListSlice({
  name: 'postList',
  fetchPage: ({ postId, page }: { postId: number; page: number }, { signal }) =>
    getComments(`/posts/${postId}/comments?page=${page}`, signal),
  idOf: (comment) => comment.id,
}).invalidatedBy((action, key) => commentSaved.match(action) && action.payload.postId === key);

const adapter = createEntityAdapter<Comment>();

const commentsSlice = createSlice({
  name: 'comments',
  initialState: adapter.getInitialState(),
  reducers: {},
  extraReducers: (builder) => {
    builder
      .addCase(commentSaved, adapter.setOne)
      .addMatcher(
        isAnyOf(latestList.fetch.fulfilled, postList.fetch.fulfilled),
        (state, action) => {
          adapter.setMany(state, action.payload.items);
        },
      );
  },
});

const reducer = combineSlices(commentsSlice, latestList, postList);
export const createStore = () => configureStore({ reducer });

export function Comments({ postId }: { postId: number }) {
  const list = useListSlice(postList, { key: postId, query: { postId } });
  const comments = useSelector((state: ReturnType<typeof reducer>) => state.comments.entities);

  return (
    <section aria-label={`Post ${postId}`}>
      {list.ids.map((id) => (
        <p key={id}>{comments[id]?.text}</p>
      ))}
      <button onClick={() => list.dispatch({ type: 'nextPageRequested' })}>Older</button>
    </section>
  );
}
