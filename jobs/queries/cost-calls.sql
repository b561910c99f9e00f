-- Cost calls a time step against M and CFL, beside the error that they bought.
SELECT optimizer, modes, cfl, round(calls_per_step) AS calls_per_step, budget_hits, steps, l1
FROM runs
WHERE equation = 'advection' AND method = 'svf' AND qubits = 6
ORDER BY optimizer, modes, cfl
