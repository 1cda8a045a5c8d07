// @ts-check
// Times edo.js by the method of CpuTimer.cs. Run from the folder that it is installed in, with one call as JSON;
// prints the nanoseconds that it takes. The library's caches are off unless asked for.
const { EDO } = require(require.resolve("edo.js", { paths: [process.cwd()] }));

const BATCH_NANOSECONDS = 8e6;
const BATCHES = 5;
const SLOW_NANOSECONDS = 2e8;

/** @type {{ edo: number, set: number[], name: string, args: unknown[] }} */
const job = JSON.parse(process.argv[2]);
const tuning = new EDO(job.edo);
const scale = tuning.scale(job.set);
const kept = { result: undefined };

/** @param {() => any} call @param {number} calls */
function time(call, calls) {
  const start = process.cpuUsage();
  for (let i = 0; i < calls; i++) kept.result = call();
  const { user, system } = process.cpuUsage(start);
  return (user + system) * 1000;
}

/** @param {() => any} call */
function nanosecondsPerCall(call) {
  let calls = 1;
  while (time(call, calls) < BATCH_NANOSECONDS) calls *= 2;
  // The compiler's threads count as CPU time too, so they get a while to finish.
  for (let i = 0; i < BATCHES; i++) time(call, calls);
  while (time(call, calls) < BATCH_NANOSECONDS) calls *= 2;
  return Array.from({ length: BATCHES }, () => time(call, calls) / calls).sort((a, b) => a - b)[BATCHES >> 1];
}

const call = (scale.get[job.name] ?? tuning.get[job.name]).bind(null, ...job.args);
const first = time(call, 1);
console.log(String(first > SLOW_NANOSECONDS ? Math.min(first, time(call, 1)) : nanosecondsPerCall(call)));
