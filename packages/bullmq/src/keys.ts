import { KEY } from './internals.js'

/** The names in Redis of one queue. They all have its hash tag, if it has one. */
export class Keys {
  /** A job's key is this and its id. */
  readonly base: string
  readonly active: string
  readonly completed: string
  /** BullMQ's own events. Callers and hosts of version 0.1 use it for results and events. */
  readonly queueStream: string
  /** The workers' events. */
  readonly callersStream: string
  /** The callers' events and cancellations. */
  readonly hostsStream: string
  /** The same, for earlier releases. It lies outside the queue's keys: for a user who has only those, it is `hostsStream`. */
  oldHostsStream: string

  constructor(prefix: string, queue: string) {
    this.base = `${prefix}:${queue}:`
    this.active = this.base + KEY.active
    this.completed = this.base + KEY.completed
    this.queueStream = this.base + KEY.events
    this.callersStream = `${this.base}taskwire:events`
    this.hostsStream = `${this.base}taskwire:hosts`
    this.oldHostsStream = `${prefix}:${queue}.hosts:events`
  }

  get streams(): string[] {
    return [this.queueStream, this.callersStream, this.hostsStream, this.oldHostsStream]
  }

  /** The stream that one caller or host alone reads. */
  inboxOf(id: string): string {
    return `${this.base}taskwire:inbox:${id}`
  }
}

export type StreamName = Extract<keyof Keys, `${string}Stream`>
