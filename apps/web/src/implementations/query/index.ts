export { ContextNotices as Notices } from '@/implementations/context-notices';
export { Provider } from './provider';
export { UsersScreen } from './users/users-screen';
