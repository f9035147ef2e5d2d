export type { Exchange, Fault, Outgoing } from './exchange.js';
export {
  tryOrders,
  RaceError,
  type OrderOptions,
  type OrdersTried,
  type RaceTest,
} from './orders/try-orders.js';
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
