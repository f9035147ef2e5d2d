import type { ComponentType, ReactNode } from 'react';
import type { Connection } from '@/client/connection';
import type { Timings } from '@/client/timings';

/** Tells an observer what happened, and gives the named parts of the state as they are now. */
export type Report = (event: string, state: Record<string, unknown>) => void;

/** These never change while a provider is mounted. */
export interface Environment {
  connection: Connection;
  timings: Timings;
  /** Present when someone is watching. An implementation is free to ignore it. */
  report?: Report | undefined;
}

export interface ProviderProps {
  environment: Environment;
  children: ReactNode;
}

/** What an implementation's `index.ts` exports. */
export interface Implementation {
  /** Owns all the state. It stays mounted while the screens come and go. */
  Provider: ComponentType<ProviderProps>;
  CartCount: ComponentType;
  UsersScreen: ComponentType;
  /** Without an id, it makes a new user. */
  ProfileScreen: ComponentType<{ id?: number }>;
  ShopScreen: ComponentType;
  CatalogueScreen: ComponentType;
}
