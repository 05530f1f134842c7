import fc from 'fast-check';

// Properties are seeded, so a run can be repeated. NERODE_SEED tries other inputs.
fc.configureGlobal({ seed: Number(process.env.NERODE_SEED ?? 1958) });
