-- For jobs/own-ansatz.yaml: each circuit's size, and its errors as medians over the seeds.
WITH sizes AS (SELECT run_id, size(parameters) AS parameters FROM fields WHERE step = 0)
SELECT equation, qubits, coalesce(entanglement, ansatz, method) AS circuit, layers,
  max(parameters) AS parameters,
  max(circuit_cnots) AS cnots,
  percentile(l1_mean, 0.5) FILTER (WHERE method != 'svf') AS ideal_error,
  percentile(l1_mean, 0.5) FILTER (WHERE method = 'svf') AS lbfgs_error,
  max(l1_mean) FILTER (WHERE method = 'svf') AS worst_seed,
  percentile(calls_per_step, 0.5) AS calls_per_step
FROM runs JOIN sizes USING (run_id)
WHERE landscape IS NULL
GROUP BY ALL
ORDER BY equation, qubits, layers, cnots, circuit
