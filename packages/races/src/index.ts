export type { Exchange, Fault, Outgoing } from './exchange.js';
export { findRaces } from './orders/find-races.js';
export type { RaceOptions, RaceSteps } from './orders/race-steps.js';
export { RaceError } from './orders/race-error.js';
export type { OrdersTried, SearchOptions } from './orders/search.js';
export { tryOrders, type OrderOptions, type RaceTest } from './orders/try-orders.js';
export type { Step } from './orders/user.js';
export {
  createNetwork,
  NetworkError,
  type FailOptions,
  type Hold,
  type Network,
  type NetworkOptions,
} from './network.js';
export type { Match, SentRequest } from './request.js';
export type { Rule, RuleOptions } from './rule.js';
