/** Plans the prefilters that repay their loading only on a long text. */
export { planBytePrefilter, planKeywordPrefilter } from '../../../internal.ts';
