// For the other taskwire packages. No part of the public API.

export type { Host, WorkerFactory } from './backends/host.js'
export { LocalEndpoint } from './backends/local.js'
export { type Plan, planWorker } from './backends/plan.js'
export { type Blocking, blockings, Mailbox, ON_PORT, Status, type Supervision } from './blocking.js'
export { createEachService } from './inside/each.js'
export { callService } from './messages.js'
export { checkCloseOptions, WORKER_RULES } from './options.js'
export { setDeadline, settlesWithin } from './parent/deadline.js'
export { encodeWorkerData, rulesOf } from './parent/encoding.js'
export type { HoldMode } from './parent/lifetime.js'
export { PoolMembership } from './parent/pool-membership.js'
export {
  ANNOUNCE,
  HAS,
  IS_LISTENED_TO,
  REPORT,
  ReportingEmitter,
} from './parent/reporting-emitter.js'
export {
  closedLate,
  DEFAULT_CLOSE_TIMEOUT,
  DEFAULT_START_TIMEOUT,
  type Supervisor,
  type SupervisorListener,
} from './parent/supervisor.js'
export { describeCalls, TaskEvents } from './parent/task-events.js'
export { platform } from './platform.js'
export type { PreparedSource, Source } from './source.js'
export { deadlineAt } from './start-deadline.js'
export { LIFECYCLE_EVENTS, refuseLifecycleEvent, Topic } from './topics.js'
