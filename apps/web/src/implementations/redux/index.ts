export { Notices } from './notices/notices';
export { Provider } from './provider';
export { UsersScreen } from './users/users-screen';
