/** Names the browser, the device and the system of each user agent. */
import UAParser from 'ua-parser-js';

export const run = (agents: string[]): unknown => agents.map((agent) => new UAParser(agent).getResult());
