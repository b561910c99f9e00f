-- For each problem, optimizer and cost, or McLachlan's cutoff: the fewest total shots at which at least 80% of the seeds
-- end with l1_mean within twice that of the ideal run. A run that did not finish is a miss.
-- total_shots is the median over a setting's finished seeds, and null where no setting gets there.
WITH targets AS (
  SELECT run_id AS ideal, 2 * l1_mean AS target FROM runs WHERE method = 'ideal' AND l1_mean IS NOT NULL
),
sampled AS (
  SELECT *, ideal_id(settings) AS ideal, to_json(params) AS parameters,
    regexp_replace(settings, ' (shots|seed)=-?[0-9]+', '') AS other_axes
  FROM runs
  WHERE method = 'sef'
),
tried AS (
  SELECT equation, definition, parameters, qubits, modes, layers, cfl, dt, final_time, scheme, samples,
    optimizer, cost, cutoff, simulator, other_axes, shots, setting_id,
    5 * count_if(l1_mean <= target) >= 4 * count(*) AS reached,
    percentile(total_shots, 0.5) FILTER (WHERE status = 'ok') AS total_shots
  FROM sampled JOIN targets USING (ideal)
  GROUP BY ALL
)
SELECT equation, cost, optimizer,
  min(total_shots) FILTER (WHERE reached) AS total_shots,
  min_by(shots, total_shots) FILTER (WHERE reached) AS shots,
  max(shots) AS most_shots_tried,
  qubits, modes, cfl, final_time, scheme, simulator, samples, parameters, definition,
  coalesce(min_by(setting_id, total_shots) FILTER (WHERE reached), max_by(setting_id, shots)) AS setting_id, dt, layers, cutoff
FROM tried
GROUP BY equation, cost, optimizer, qubits, modes, cfl, final_time, scheme, simulator, samples, parameters,
  definition, dt, layers, cutoff, other_axes
ORDER BY equation, definition, parameters, qubits, modes, layers, cfl, dt, final_time, scheme, samples,
  4 NULLS LAST, cost, optimizer, simulator, other_axes
