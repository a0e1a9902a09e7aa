import { deserialize, serialize } from 'node:v8'
import { createRules, Decoder, Encoder, Packer, Unpacker } from '@taskwire/core/internal'
import { Encoder as Cbor } from 'cbor-x'
import { Packr } from 'msgpackr'
import { check, record } from '../workloads.js'

const RULES = createRules([], {}, { bytesOnly: true })
const [packer, cbor, packr] = [
  new Packer(),
  new Cbor({ structuredClone: true }),
  new Packr({ structuredClone: true }),
]

// Every value has to be walked for its snapshot and its references, so what crosses is the tape.
const CODECS = {
  taskwire: (tape) => new Unpacker().read(packer.pack(tape)),
  'v8.serialize': (tape) => deserialize(serialize(tape)),
  'cbor-x': (tape) => cbor.decode(cbor.encode(tape)),
  msgpackr: (tape) => packr.unpack(packr.pack(tape)),
}

/** Packets a second, to bytes and back. */
export const codec = (name, { records }) => {
  const value = records ? Array.from({ length: records }, (_, id) => record(id)) : [12_345, 1]
  const { tape } = new Encoder([], RULES).add('value', value).settle()
  const back = CODECS[name](tape)
  check(
    JSON.stringify(new Decoder(back, 0, back.length, RULES).value()) === JSON.stringify(value),
    name,
  )
  const rate = () => {
    const start = performance.now()
    let packets = 0
    while (++packets % 16 || performance.now() - start < 200)
      check(CODECS[name](tape).length === tape.length, name)
    return (packets / (performance.now() - start)) * 1000
  }
  rate()
  return { value: rate() }
}
