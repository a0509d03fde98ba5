export { createSimulator, type Simulator, type LoggedRequest } from './simulator.ts';
export { createVisitor, type Visitor, type VisitorOptions } from './visitor.ts';
export type { ProductPatch } from './catalog/catalog.ts';
export type { FaultKind, FaultOptions } from './faults.ts';
export type { MoneyName } from './money.ts';
export type { Extras, Latency, SimulatorOptions } from './options.ts';
export type { RateLimit } from './rate-limit.ts';
