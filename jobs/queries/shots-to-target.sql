-- For each problem, optimizer and cost: the fewest total shots at which at least 80% of the seeds
-- end with l1_mean within twice that of the ideal run. A run that did not finish is a miss.
-- total_shots is the median over a setting's finished seeds, and null where no setting gets there.
WITH keyed AS (
  SELECT *, to_json(params) AS parameters FROM runs
),
targets AS (
  SELECT equation, definition, parameters, qubits, modes, cfl, final_time, scheme, samples,
    2 * l1_mean AS target
  FROM keyed
  WHERE method = 'ideal' AND l1_mean IS NOT NULL
),
settings AS (
  SELECT equation, definition, parameters, qubits, modes, cfl, final_time, scheme, samples,
    optimizer, cost, simulator, shots,
    5 * count_if(l1_mean <= target) >= 4 * count(*) AS reached,
    percentile(total_shots, 0.5) FILTER (WHERE status = 'ok') AS total_shots
  FROM keyed
  JOIN targets USING (equation, definition, parameters, qubits, modes, cfl, final_time, scheme, samples)
  WHERE method = 'sef'
  GROUP BY ALL
)
SELECT equation, cost, optimizer,
  min(total_shots) FILTER (WHERE reached) AS total_shots,
  min_by(shots, total_shots) FILTER (WHERE reached) AS shots,
  max(shots) AS most_shots_tried,
  qubits, modes, cfl, final_time, scheme, simulator, samples, parameters, definition
FROM settings
GROUP BY ALL
ORDER BY equation, definition, parameters, qubits, modes, cfl, final_time, scheme, samples,
  4 NULLS LAST, cost, optimizer, simulator
