import { GCProfiler, getHeapStatistics } from 'node:v8'

const heapUsed = () => getHeapStatistics().used_heap_size

/** Bytes of live heap. The second collection takes what the first one's weak callbacks let go. */
export function heapAfterGc() {
  globalThis.gc()
  globalThis.gc()
  return heapUsed()
}

/** Counts bytes allocated until the result is called: the heap's growth plus all that was collected. */
export function countAllocation() {
  const before = heapAfterGc()
  const profiler = new GCProfiler()
  profiler.start()
  return () => {
    let bytes = heapUsed() - before
    for (const { beforeGC, afterGC } of profiler.stop().statistics) {
      bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize
    }
    return bytes
  }
}
