/** `npm test` runs the properties on few inputs. `npm run test:long` runs each file that imports this one on many. */
export const isLongRun = process.env.NERODE_LONG === '1';

export const scaled = (quick, long) => (isLongRun ? long : quick);
