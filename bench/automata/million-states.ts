/** Builds one large machine in a process of its own, so that the peak memory is that machine's alone. */
import { Language, LimitError } from 'nerode';

const start = performance.now();
let result: string;
try {
  result = Language.of(process.argv[2]).toDfa().stateCount.toLocaleString('en-US');
} catch (error) {
  if (!(error instanceof LimitError)) throw error;
  result = error.name;
}
const seconds = (performance.now() - start) / 1000;
console.log(JSON.stringify({ result, seconds, megabytes: process.resourceUsage().maxRSS / 1024 }));
