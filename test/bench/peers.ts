// Usage: peers.ts PEER EXAMPLE SEED OUT.json. Runs a peer in a process of its own, so that its memory can be measured.
import { writeFileSync } from 'node:fs'
import { mapAsJson } from '@main/export/formats/json'
import { loadExample } from '@main/import/examples'
import { fineGrid, runPeer } from './peers/peers'

async function main(peer, example, seed, output) {
  const { dataset } = (await loadExample(example)).periods[0]
  const { map, seconds, ...metrics } = runPeer(peer, dataset, fineGrid({ rows: 1, cols: 1 }), { seed: Number(seed) })
  writeFileSync(output, JSON.stringify({ ...mapAsJson(map, dataset.labels, metrics), seconds }))
}

main(...process.argv.slice(2)).catch(({ message }) => {
  console.error(message)
  process.exit(1)
})
