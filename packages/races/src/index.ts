export type { Exchange, Fault, Outgoing } from './exchange.js';
export { findRaces } from './orders/find-races.js';
export type { OrdersTried, RaceOptions, RaceSteps, Step } from './orders/race-steps.js';
export { RaceError } from './orders/story.js';
export { tryOrders, type OrderOptions, type RaceTest } from './orders/try-orders.js';
export { createNetwork, NetworkError } from './network.js';
export type { FailOptions, Hold, Network, NetworkOptions } from './network.js';
export type { Match, SentRequest } from './request.js';
export type { Rule, RuleOptions } from './rule.js';
