// Loaded ahead of a measured program. It reports on file descriptor 3 when the program exits.
const { readFileSync, writeSync } = require("node:fs");

function cpuMilliseconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function peakKilobytes() {
  // On Linux `maxRSS` starts from the parent's size, which would hide a small program's own.
  if (process.platform !== "linux") return process.resourceUsage().maxRSS;
  return Number(/VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "latin1"))[1]);
}

const cpuAtStart = cpuMilliseconds();
const start = process.hrtime.bigint();

process.on("exit", () => {
  const wall = Number(process.hrtime.bigint() - start) / 1e6;
  const cpu = cpuMilliseconds();
  writeSync(3, JSON.stringify({ wall, cpu, cpuAtStart, kilobytes: peakKilobytes() }));
});
