// For the other taskwire packages. No part of the public API.

export {
  type Blocking,
  blockings,
  Mailbox,
  ON_PORT,
  Status,
  type Supervision,
} from './both/blocking.js'
export { LocalEndpoint } from './both/local-endpoint.js'
export { callInBackground, callService } from './both/messages.js'
export { deadlineAt } from './both/start-deadline.js'
export { LIFECYCLE_EVENTS, refuseLifecycleEvent, Topic } from './both/topics.js'
export type { Host, WorkerFactory } from './parent/backends/host.js'
export { type Plan, planWorker } from './parent/backends/plan.js'
export { setDeadline, settlesWithin } from './parent/deadline.js'
export { encodeWorkerData, rulesOf, sessionOptionsOf } from './parent/encoding.js'
export {
  ANNOUNCE,
  Front,
  HAS,
  IS_LISTENED_TO,
  OPEN,
  REPORT,
  TASKS,
} from './parent/front.js'
export { copyToSend, forEveryWorker, isReusable, messageToKeep } from './parent/kept-messages.js'
export type { HoldMode } from './parent/lifetime.js'
export { checkCloseOptions, WORKER_RULES, withDefaultTimeout } from './parent/options.js'
export { PoolMembership } from './parent/pool-membership.js'
export type { NotInferred } from './parent/proxy-worker.js'
export type { PreparedSource, Source } from './parent/source.js'
export {
  closedLate,
  DEFAULT_CLOSE_TIMEOUT,
  DEFAULT_START_TIMEOUT,
  type Supervisor,
  type SupervisorListener,
} from './parent/supervisor.js'
export { describeCalls, type TaskEvents } from './parent/task-events.js'
export { WorkerCall } from './parent/worker-call.js'
export { platform } from './platform.js'
export { EachService } from './worker/each.js'
export { serveEach } from './worker/each-methods.js'
