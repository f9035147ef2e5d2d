import type { ComponentType, ReactNode } from 'react';
import type { Connection } from '@/client/connection';
import type { Timings } from '@/client/timings';

/** These never change while a provider is mounted. */
export interface Environment {
  connection: Connection;
  timings: Timings;
}

export interface ProviderProps {
  environment: Environment;
  children: ReactNode;
}

/** What an implementation's `index.ts` exports. */
export interface Implementation {
  /** Owns all the state. It stays mounted while the screens come and go. */
  Provider: ComponentType<ProviderProps>;
  Notices: ComponentType;
  CartCount: ComponentType;
  UsersScreen: ComponentType;
  /** Without an id, it makes a new user. */
  ProfileScreen: ComponentType<{ id?: number }>;
  ShopScreen: ComponentType;
  CatalogueScreen: ComponentType;
}

/** How many answers of one kind an implementation may cache. */
export const CACHE_LIMIT = 20;
