import { afterCommit, compose, input, owned, provider } from 'scopewire'
import { posts } from './posts.js'

export const root = compose(posts, {
  user: input<{ id: string }>(),
  afterCommit: afterCommit(),
  withPosts: owned('posts'),
  currentUser: provider('user'),
  maybeUser: provider('user', { optional: true }),
})
