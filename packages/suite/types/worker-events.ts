import { self, type WorkerSelf } from 'taskwire'

interface Events {
  progress: [percent: number]
}

const events: WorkerSelf<Events> = self

events.emit('progress', 50)
events.emit('error', new Error('allowed'))
events.on('progress', (percent) => percent.toFixed()).on('message', (data) => data.any)
// @ts-expect-error no such event
events.emit('progres', 50)
// @ts-expect-error not a number
events.emit('progress', 'wrong')
// @ts-expect-error not a string
events.on('progress', (percent: string) => percent)

self.on('anything', (first, second) => first + second).emit('goes', 1, 'two')
